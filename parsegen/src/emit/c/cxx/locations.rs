//! The classes `position` and `location`, and the files beside the parser.

use std::path::Path;

use common::code::Code;
use common::files::display_name;

use super::{Class, header};
use crate::settings::LocationFile;

common::driver! {
    struct Locations = "drivers/location.hh" { open_namespace, filename_type, close_namespace }
}

impl Class<'_> {
    /// What the header needs for its locations, unless the grammar has a type of its own.
    pub(super) fn location_classes_or_inclusion(&self) -> Code {
        match self.location_file() {
            Some(file) => self.location_inclusion(file),
            None if self.has_location_classes() => self.location_classes(),
            None => Code::new(),
        }
    }

    /// The name and the text of each file that goes beside the parser.
    pub(super) fn files_beside(&self) -> Vec<(String, String)> {
        let has_old_files = self.frame.names.header.is_some() && !self.settings.omits_old_files;
        let remark = "// Only for builds that expect this file. `%require \"3.2\"` leaves it out.";
        let mut files = Vec::new();
        if let Some(file) = self.location_file() {
            let mut body = header::macros();
            body.line("").append(&self.location_classes());
            files.push((file, self.frame.guarded(&self.known_as(file), &body)));
            if has_old_files {
                let mut body = Code::from(remark);
                body.append(&self.location_inclusion(file));
                files.push(("position.hh", body));
            }
        }
        files.extend(has_old_files.then(|| ("stack.hh", remark.into())));
        let finish =
            |(name, code): (&str, _)| (name.to_owned(), self.frame.file("A header", &[code], name));
        files.into_iter().map(finish).collect()
    }

    fn has_location_classes(&self) -> bool {
        self.frame.settings.locations && self.frame.settings.location_type.is_none()
    }

    /// The name of the file with the classes, if they have one of their own.
    fn location_file(&self) -> Option<&str> {
        match &self.settings.location_file {
            _ if !self.has_location_classes() => None,
            LocationFile::Default => self.frame.names.header.as_ref().map(|_| "location.hh"),
            LocationFile::None => None,
            LocationFile::Named(name) => Some(name),
        }
    }

    fn location_inclusion(&self, file: &str) -> Code {
        match &self.settings.location_include {
            Some(operand) => format!("#include {operand}").into(),
            None => format!("#include \"{file}\"").into(),
        }
    }

    /// The name from which the guard of that `file` is made.
    fn known_as(&self, file: &str) -> String {
        match &self.settings.location_include {
            Some(operand) => operand.trim_matches(['"', '<', '>']).to_owned(),
            None => display_name(&Path::new(&self.frame.names.parser).with_file_name(file)),
        }
    }

    fn location_classes(&self) -> Code {
        let filename_type = self.settings.filename_type.as_deref().unwrap_or("const std::string");
        Locations {
            open_namespace: self.open_namespace(),
            filename_type: filename_type.into(),
            close_namespace: self.close_namespace(),
        }
        .fill()
    }
}
