//! What the directives say about a parser that is a C++ class.

/// Present in [`Settings`](super::Settings) for `%language "c++"` and for the skeletons `*.cc`.
#[derive(Clone, Debug, Default)]
pub(crate) struct ClassSettings {
    /// `api.namespace`, from the outermost. If it is empty, the prefix names the namespace.
    pub(crate) namespace: Vec<String>,
    /// `api.parser.class`.
    pub(crate) name: Option<String>,
    /// `api.token.constructor`: `yylex` returns a `symbol_type`.
    pub(crate) token_constructor: bool,
    /// `%skeleton "glr2.cc"`, whose actions see other names than those of `glr.cc`.
    pub(crate) is_glr2: bool,
    /// `api.value.automove`.
    pub(crate) automove: bool,
    /// `parse.assert`.
    pub(crate) asserts: bool,
    /// `api.filename.type`.
    pub(crate) filename_type: Option<String>,
    pub(crate) location_file: LocationFile,
    /// `api.location.include`, with its quotes or angle brackets.
    pub(crate) location_include: Option<String>,
    /// `%require "3.2"` or later: `stack.hh` and `position.hh` are not written.
    pub(crate) omits_old_files: bool,
}

/// `api.location.file`: where the classes `position` and `location` go.
#[derive(Clone, Debug, Default)]
pub(crate) enum LocationFile {
    /// Into `location.hh` if there is a header, and else into the parser.
    #[default]
    Default,
    /// `none`: where the parser's class goes.
    None,
    /// Into this file, from the parser's folder.
    Named(String),
}

/// The names in a `reference` such as `::outer::inner`, or what is wrong with it.
pub(super) fn namespace(reference: &str) -> Result<Vec<String>, &'static str> {
    let relative = reference.strip_prefix("::").unwrap_or(reference);
    let names: Vec<String> = relative.split("::").map(|name| name.trim().to_owned()).collect();
    match names.iter().position(String::is_empty) {
        None => Ok(names),
        Some(_) if reference.is_empty() => Err("the namespace is empty"),
        Some(last) if last + 1 == names.len() => Err("the namespace ends in `::`"),
        Some(_) => Err("the namespace has no name between two `::`"),
    }
}
