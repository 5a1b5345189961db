//! What `render` and `compare` share.
