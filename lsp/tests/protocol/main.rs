//! Drives the `muskox-lsp` command as an editor does. In a text, `‸` marks the cursor.

mod client;
mod completion;
mod diagnostics;
mod hover;
mod lifecycle;
mod navigation;
mod neovim;
mod rename;
mod typing;
mod whole_file;
