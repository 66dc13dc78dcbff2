//! Why an inference holds, or does not.
