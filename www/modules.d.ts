// What the bundler makes of imports that are not code.

/** The text of a file. */
declare module "*?source" {
  const text: string;
  export default text;
}

declare module "*.css";
