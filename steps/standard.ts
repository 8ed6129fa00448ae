// A definition for each standard sentence, by topic.
import "./market";
import "./orders";
import "./resting";
import "./moves";
import "./trades";
import "./endings";
import "./book";
import "./timing";
