//! Writes the outputs of a run: all of them, or none.
//!
//! Each file is first written as a *draft*, under a hidden name beside its place. Then the drafts
//! are renamed, while a second link keeps each old file, so that it can be put back.

use std::borrow::Cow;
use std::fs::{self, File, Metadata};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};

use super::place::{Identity, Place, Stream};
use super::{GeneratedFile, display_name, reason};
use crate::diagnostic::Diagnostic;

const NAMESAKES: &str = "two outputs go to this file";

/// Writes all of `outputs`. If one cannot be written, or would replace one of the `inputs` or
/// another output, no file is touched. What `guard` gives is kept for as long as drafts exist.
pub fn write_all<Guard>(
    outputs: &[GeneratedFile],
    inputs: &[&Path],
    guard: impl Fn() -> Guard,
) -> Result<(), Diagnostic> {
    let inputs: Vec<Identity> = inputs.iter().filter_map(|path| Identity::of_input(path)).collect();
    let (mut files, mut streams) = (Vec::<Replacement>::new(), Vec::new());
    for output in outputs {
        let name = &*output.path;
        if Identity::of(name).is_some_and(|identity| inputs.contains(&identity)) {
            return Err(failure(name, "it is the input file"));
        }
        match Place::of(name).map_err(failed(name))? {
            Place::Stream(stream) => streams.push((output, stream)),
            Place::File(target) if files.iter().any(|it| it.is_at(&target)) => {
                return Err(failure(name, NAMESAKES));
            }
            Place::File(target) => {
                let model = fs::metadata(&target).ok();
                files.push(Replacement { name, target, bytes: output.bytes(), model });
            }
        }
    }
    // A stream cannot be taken back, so the files are tried first. It may also block for ever, so
    // no draft waits for it.
    if !streams.is_empty() {
        let _guard = guard();
        drop(drafts(&files)?);
    }
    for (output, stream) in streams {
        send(output, stream).map_err(failed(&output.path))?;
    }
    let _guard = guard();
    replace(&files)
}

/// Gives the file at `path` its `new` bytes, and keeps the `old` ones under its name with a `~`,
/// where no more people can read them. A link of that name is replaced, not followed.
pub fn update<Guard>(
    path: &Path,
    [old, new]: [&[u8]; 2],
    guard: impl Fn() -> Guard,
) -> Result<(), Diagnostic> {
    let Place::File(target) = Place::of(path).map_err(failed(path))? else {
        return Err(failure(path, "it is no file that can be replaced"));
    };
    let model = Some(fs::metadata(&target).map_err(failed(path))?);
    let mut backup = path.as_os_str().to_owned();
    backup.push("~");
    let name = Path::new(&backup);
    let _guard = guard();
    replace(&[
        Replacement { name, target: name.to_owned(), bytes: old.into(), model: model.clone() },
        Replacement { name: path, target, bytes: new.into(), model },
    ])
}

struct Replacement<'a> {
    /// As the user spelt it.
    name: &'a Path,
    target: PathBuf,
    bytes: Cow<'a, [u8]>,
    /// The file whose permissions and owner it takes.
    model: Option<Metadata>,
}

impl Replacement<'_> {
    fn is_at(&self, target: &Path) -> bool {
        let identity = Identity::of(target);
        self.target == target || identity.is_some() && identity == Identity::of(&self.target)
    }

    fn draft(&self) -> io::Result<Hidden> {
        let mut options = File::options();
        options.write(true).create_new(true);
        #[cfg(unix)]
        if self.model.is_some() {
            std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
        }
        let (draft, mut file) = Hidden::beside(&self.target, |path| options.open(path))?;
        file.write_all(&self.bytes)?;
        if let Some(model) = &self.model {
            #[cfg(unix)]
            keep_owner(&file, model);
            file.set_permissions(model.permissions())?;
        }
        Ok(draft)
    }

    /// The file that is there now, under a second name.
    fn keep_old(&self) -> io::Result<Option<Hidden>> {
        if fs::symlink_metadata(&self.target).is_err() {
            return Ok(None);
        }
        // Some file systems have no hard links.
        let link_or_copy = |path: &Path| match fs::hard_link(&self.target, path) {
            Err(error) if error.kind() != ErrorKind::AlreadyExists => {
                fs::copy(&self.target, path).map(drop)
            }
            outcome => outcome,
        };
        Ok(Some(Hidden::beside(&self.target, link_or_copy)?.0))
    }
}

/// As far as this user may: anyone can choose among their own groups, and only root the owner.
#[cfg(unix)]
fn keep_owner(file: &File, model: &Metadata) {
    use std::os::unix::fs::{MetadataExt, fchown};
    let _ = fchown(file, None, Some(model.gid())).and(fchown(file, Some(model.uid()), None));
}

fn drafts(files: &[Replacement]) -> Result<Vec<Hidden>, Diagnostic> {
    files.iter().map(|file| file.draft().map_err(failed(file.name))).collect()
}

fn replace(files: &[Replacement]) -> Result<(), Diagnostic> {
    let drafts = drafts(files)?;
    let mut olds: Vec<Option<Hidden>> = Vec::new();
    let outcome = files.iter().zip(&drafts).try_for_each(|(file, draft)| {
        // Where case does not count, `a.c` and `A.C` prove to be one only once the first exists.
        if files[..olds.len()].iter().any(|earlier| earlier.is_at(&file.target)) {
            return Err(failure(file.name, NAMESAKES));
        }
        let is_last = olds.len() + 1 == files.len();
        let old = if is_last { None } else { file.keep_old().map_err(failed(file.name))? };
        fs::rename(&draft.0, &file.target).map_err(failed(file.name))?;
        olds.push(old);
        Ok(())
    });
    for (file, old) in files.iter().zip(&olds).filter(|_| outcome.is_err()) {
        // The first failure is the one to report.
        let _ = match old {
            Some(old) => fs::rename(&old.0, &file.target),
            None => fs::remove_file(&file.target),
        };
    }
    outcome
}

/// A reader that has gone away is no error.
fn send(output: &GeneratedFile, stream: Stream) -> io::Result<()> {
    let mut writer: Box<dyn Write> = match stream {
        Stream::StandardOutput => Box::new(io::stdout()),
        Stream::StandardError => Box::new(io::stderr()),
        Stream::Other => Box::new(File::options().append(true).open(&output.path)?),
    };
    match writer.write_all(&output.bytes()).and_then(|()| writer.flush()) {
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
        outcome => outcome,
    }
}

/// A file under a temporary name. Dropping it removes what was not renamed.
struct Hidden(PathBuf);

impl Hidden {
    /// Calls `create` with names in the folder of `target`, until one is free.
    fn beside<T>(target: &Path, create: impl Fn(&Path) -> io::Result<T>) -> io::Result<(Self, T)> {
        static COUNT: AtomicUsize = AtomicUsize::new(0);
        loop {
            let number = COUNT.fetch_add(1, Ordering::Relaxed);
            let path =
                target.with_file_name(format!(".muskox-{}-{number}.tmp", std::process::id()));
            match create(&path) {
                Err(error) if error.kind() == ErrorKind::AlreadyExists => {}
                outcome => {
                    let hidden = Self(path);
                    return outcome.map(|created| (hidden, created));
                }
            }
        }
    }
}

impl Drop for Hidden {
    fn drop(&mut self) {
        let _ = fs::remove_file(&self.0);
    }
}

fn failure(name: &Path, why: &str) -> Diagnostic {
    Diagnostic::error(format!("cannot write {}: {why}", display_name(name)))
}

fn failed(name: &Path) -> impl Fn(io::Error) -> Diagnostic {
    move |error| failure(name, &reason(&error))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_failure_leaves_every_file_as_it_was() {
        let folder = tempfile::tempdir().unwrap();
        let [old, input, new, late] =
            ["old.c", "in.y", "new.c", "late"].map(|it| folder.path().join(it));
        fs::write(&old, "old").unwrap();
        fs::write(&input, "input").unwrap();
        let others =
            ["missing/a.h", "missing/", "./old.c", "./new.c"].map(|it| folder.path().join(it));
        // A folder takes the place of `late` after the checks, so that only its rename fails.
        for bad in [late.clone(), input.clone()].into_iter().chain(others) {
            let outputs = [&old, &new, &bad].map(|path| GeneratedFile::new(path, "new".into()));
            assert!(write_all(&outputs, &[&input], || fs::create_dir(&late)).is_err(), "{bad:?}");
            assert_eq!(fs::read_to_string(&old).unwrap(), "old");
            assert_eq!(fs::read_to_string(&input).unwrap(), "input");
            assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 3);
        }
    }
}
