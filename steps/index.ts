import "./support/world";
import "./support/hooks";
import "./market";
import "./orders";
import "./resting";
import "./trades";
import "./endings";
