//! The protocol's state machine. It reads no stream and starts no thread: each message and each
//! report leaves a list of [`Effect`]s, which the caller carries out.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::process::ExitCode;
use std::sync::Arc;

use lsp_server::{ErrorCode, Message, Notification, Request, RequestId, Response, ResponseError};
use lsp_types::notification::{self, Notification as _};
use lsp_types::request::{self, Request as _};
use lsp_types::{
    CodeActionParams, DidChangeTextDocumentParams, DidCloseTextDocumentParams,
    DidOpenTextDocumentParams, MessageType, PublishDiagnosticsParams, ShowMessageParams,
    TextDocumentIdentifier,
};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use crate::check::Report;
use crate::features::{
    self, Client, Cursor, completion, diagnostics, fixes, highlighting, hover, navigation, outline,
    rename,
};
use crate::snapshot::{FileKind, Snapshot};
use crate::text::Text;
use crate::uri;
use crate::workspace::Workspace;

pub(crate) enum Effect {
    Send(Message),
    /// Run [`check::run`](crate::check::run), and give its reports to [`Server::accept`].
    Check(Arc<Snapshot>),
    /// Call this, on any thread, and send what it gives.
    Answer(Box<dyn FnOnce() -> Message + Send>),
    Exit,
}

#[derive(Default)]
pub(crate) struct Server {
    stage: Stage,
    client: Client,
    workspace: Workspace,
    /// The requests for fixes that wait for the diagnostics of their snapshot.
    waiting: Vec<(RequestId, Arc<Snapshot>, CodeActionParams)>,
    effects: Vec<Effect>,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Stage {
    #[default]
    Uninitialized,
    Running,
    ShutDown,
}

/// What the requests about a file have in common.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Subject {
    text_document: TextDocumentIdentifier,
    position: Option<lsp_types::Position>,
    range: Option<lsp_types::Range>,
}

/// `None` if the answer comes later.
type Answer = Result<Option<Value>, ResponseError>;

impl Server {
    pub(crate) fn receive(&mut self, message: Message) {
        match message {
            Message::Request(Request { id, method, params }) => {
                if let Some(response) = respond(id.clone(), || self.request(id, &method, params)) {
                    self.effects.push(Effect::Send(response));
                }
            }
            Message::Notification(Notification { method, params }) => {
                if let Err(error) = self.notification(&method, params) {
                    self.warn(format!("{method} was ignored: {}", error.message));
                }
            }
            Message::Response(_) => {}
        }
        self.answer_waiting();
    }

    pub(crate) fn accept(&mut self, report: Report) {
        let Report { snapshot, diagnostics, derivations, is_final } = report;
        let document = self.workspace.document_mut(&snapshot.uri);
        let Some(document) = document.filter(|_| !snapshot.is_stale()) else { return };
        let published = diagnostics::published(&snapshot, &diagnostics);
        document.diagnostics = is_final.then_some(diagnostics);
        if derivations.is_some() {
            (document.derivations, document.are_derivations_current) = (derivations, true);
        }
        self.notify(notification::PublishDiagnostics::METHOD, published);
        self.answer_waiting();
    }

    pub(crate) fn take_effects(&mut self) -> Vec<Effect> {
        std::mem::take(&mut self.effects)
    }

    /// The protocol asks for a failure unless `shutdown` came before the end.
    pub(crate) fn exit_code(&self) -> ExitCode {
        if self.stage == Stage::ShutDown { ExitCode::SUCCESS } else { ExitCode::FAILURE }
    }

    fn request(&mut self, id: RequestId, method: &str, params: Value) -> Answer {
        match (self.stage, method) {
            (Stage::Uninitialized, request::Initialize::METHOD) => {
                (self.stage, self.client) = (Stage::Running, Client::new(&params["capabilities"]));
                self.configure(&params["initializationOptions"]);
                let about = json!({ "name": "muskox-lsp", "version": env!("CARGO_PKG_VERSION") });
                now(json!({ "capabilities": features::capabilities(), "serverInfo": about }))
            }
            (Stage::Uninitialized, _) => {
                Err(failure(ErrorCode::ServerNotInitialized, "`initialize` must come first"))
            }
            (Stage::ShutDown, _) => {
                Err(failure(ErrorCode::InvalidRequest, "the server is shut down"))
            }
            (_, request::Initialize::METHOD) => {
                Err(failure(ErrorCode::InvalidRequest, "the server is already initialized"))
            }
            (_, request::Shutdown::METHOD) => {
                self.stage = Stage::ShutDown;
                now(())
            }
            (_, request::CodeActionRequest::METHOD) => {
                let params: CodeActionParams = parse(&params)?;
                let Some(document) = self.workspace.document(&params.text_document.uri) else {
                    return now(());
                };
                self.waiting.push((id, document.current.clone(), params));
                Ok(None)
            }
            (
                _,
                request::DocumentSymbolRequest::METHOD
                | request::SemanticTokensFullRequest::METHOD
                | request::SemanticTokensRangeRequest::METHOD,
            ) => self.about_file(id, method, parse(&params)?),
            _ => self.about_place(method, &params),
        }
    }

    /// These take time in proportion to the file, so another thread answers them.
    fn about_file(&mut self, id: RequestId, method: &str, subject: Subject) -> Answer {
        let Some(document) = self.workspace.document(&subject.text_document.uri) else {
            return now(());
        };
        let (snapshot, client) = (document.current.clone(), self.client);
        let is_outline = method == request::DocumentSymbolRequest::METHOD;
        let answer = move || match is_outline {
            _ if snapshot.is_stale() => Err(outdated()),
            true => now(outline::outline(&snapshot, client)),
            false => now(highlighting::tokens(&snapshot, subject.range)),
        };
        self.effects
            .push(Effect::Answer(Box::new(|| respond(id, answer).expect("it answers now"))));
        Ok(None)
    }

    fn about_place(&self, method: &str, params: &Value) -> Answer {
        let refused = |reason: String| failure(ErrorCode::RequestFailed, reason);
        let answer: &dyn Fn(Cursor) -> Answer = match method {
            request::Completion::METHOD => &|at| now(completion::items(at)),
            request::DocumentHighlightRequest::METHOD => &|at| now(navigation::highlights(at)),
            request::GotoDeclaration::METHOD => &|at| now(navigation::declarations(at)),
            request::GotoDefinition::METHOD => &|at| now(navigation::definitions(at)),
            request::GotoImplementation::METHOD => &|at| now(navigation::implementations(at)),
            request::HoverRequest::METHOD => &|at| now(hover::hover(at)),
            request::PrepareRenameRequest::METHOD => {
                &|at| now(rename::prepare(at).map_err(refused)?)
            }
            request::References::METHOD => &|at| {
                now(navigation::references(at, params["context"]["includeDeclaration"] == true))
            },
            request::Rename::METHOD => &|at| {
                now(rename::rename(at, &parse::<String>(&params["newName"])?).map_err(refused)?)
            },
            _ => return Err(failure(ErrorCode::MethodNotFound, format!("there is no {method}"))),
        };
        let Subject { text_document, position, .. } = parse(params)?;
        let position =
            position.ok_or_else(|| failure(ErrorCode::InvalidParams, "no `position`"))?;
        let Some(document) = self.workspace.document(&text_document.uri) else { return now(()) };
        let (workspace, client) = (&self.workspace, self.client);
        answer(Cursor { workspace, client, snapshot: &document.current, position })
    }

    fn notification(&mut self, method: &str, params: Value) -> Result<(), ResponseError> {
        match method {
            notification::Exit::METHOD => self.effects.push(Effect::Exit),
            _ if self.stage != Stage::Running => {}
            notification::DidOpenTextDocument::METHOD => {
                let file = parse::<DidOpenTextDocumentParams>(&params)?.text_document;
                let by_name = FileKind::of_file(&uri::file_name(&file.uri));
                if let Some(kind) = FileKind::named(&file.language_id).or(by_name) {
                    let text = Text::new(file.text);
                    let snapshot = self.workspace.set(file.uri, Some(file.version), kind, text);
                    self.effects.push(Effect::Check(snapshot));
                }
            }
            notification::DidChangeTextDocument::METHOD => self.change(parse(&params)?),
            notification::DidCloseTextDocument::METHOD => {
                let uri = parse::<DidCloseTextDocumentParams>(&params)?.text_document.uri;
                if self.workspace.close(&uri).is_some() {
                    let none = PublishDiagnosticsParams::new(uri, Vec::new(), None);
                    self.notify(notification::PublishDiagnostics::METHOD, none);
                }
            }
            notification::DidChangeConfiguration::METHOD => {
                self.configure(&params["settings"]["muskox"]);
            }
            notification::Cancel::METHOD => {
                let cancelled: RequestId = parse(&params["id"])?;
                for (id, ..) in self.waiting.extract_if(.., |(id, ..)| *id == cancelled) {
                    let error = failure(ErrorCode::RequestCanceled, "the request was cancelled");
                    self.effects.extend(respond(id, || Err(error)).map(Effect::Send));
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn change(&mut self, params: DidChangeTextDocumentParams) {
        let (file, mut changes) = (params.text_document, params.content_changes.into_iter());
        let Some(old) = self.workspace.document(&file.uri).map(|it| &it.current) else { return };
        let first = changes.next().map_or_else(|| old.text.clone(), |it| old.text.changed(it));
        let text = changes.fold(first, |text, change| text.changed(change));
        let snapshot = self.workspace.set(file.uri, Some(file.version), old.kind, text);
        self.effects.push(Effect::Check(snapshot));
    }

    fn configure(&mut self, settings: &Value) {
        match parse(settings) {
            _ if settings.is_null() => {}
            Ok(settings) => {
                self.effects
                    .extend(self.workspace.configure(settings).into_iter().map(Effect::Check));
            }
            Err(error) => self.warn(format!("the settings were ignored: {}", error.message)),
        }
    }

    fn answer_waiting(&mut self) {
        self.waiting.retain(|(id, snapshot, params)| {
            let document = self.workspace.document(&snapshot.uri);
            let answer = || match document.and_then(|it| it.diagnostics.as_ref()) {
                _ if snapshot.is_stale() => Err(outdated()),
                Some(found) => now(fixes::actions(snapshot, found, params, self.client)),
                None => Ok(None),
            };
            let response = respond(id.clone(), answer);
            let still_waits = response.is_none();
            self.effects.extend(response.map(Effect::Send));
            still_waits
        });
    }

    fn warn(&mut self, message: String) {
        let (typ, message) = (MessageType::WARNING, format!("muskox-lsp: {message}"));
        self.notify(notification::ShowMessage::METHOD, ShowMessageParams { typ, message });
    }

    fn notify(&mut self, method: &str, params: impl Serialize) {
        self.effects.push(Effect::Send(Notification::new(method.to_owned(), params).into()));
    }
}

/// The response that `answer` gives. A bug in it fails the request, and spares the server.
fn respond(id: RequestId, answer: impl FnOnce() -> Answer) -> Option<Message> {
    let failed = |_| Err(failure(ErrorCode::InternalError, "muskox-lsp failed; see its log"));
    let response_result =
        catch_unwind(AssertUnwindSafe(answer)).unwrap_or_else(failed).transpose()?;
    Some(Response { id, response_result }.into())
}

fn now(result: impl Serialize) -> Answer {
    Ok(Some(json!(result)))
}

fn parse<T: DeserializeOwned>(params: &Value) -> Result<T, ResponseError> {
    T::deserialize(params).map_err(|error| failure(ErrorCode::InvalidParams, error.to_string()))
}

fn outdated() -> ResponseError {
    failure(ErrorCode::ContentModified, "the file has changed")
}

fn failure(code: ErrorCode, message: impl Into<String>) -> ResponseError {
    ResponseError { code: code as i32, message: message.into(), data: None }
}
