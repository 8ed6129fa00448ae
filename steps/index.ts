// What `bookcheck run` and plain `cucumber-js` load.
import "./strict";
import "./free-wording";
