/** What `bookcheck run` tells the step definitions. Under plain `cucumber-js` it is empty. */
export interface WorldParameters {
  readonly underBookcheck?: boolean;
}
