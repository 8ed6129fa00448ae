// What `cucumber-js --profile strict` loads: the standard sentences, and no other wording.
import "./support/cucumber";
import "./support/hooks";
