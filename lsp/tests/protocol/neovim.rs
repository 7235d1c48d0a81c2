//! A real client: Neovim without a screen, set up by the lines that the manual gives.

use std::fs;
use std::path::Path;
use std::process::Command;

#[test]
#[ignore = "needs Neovim 0.11 or later"]
fn neovim() {
    let package = Path::new(env!("CARGO_MANIFEST_DIR"));
    let page = fs::read_to_string(package.join("../docs/language-server.md")).unwrap();
    let set_up = page.split("```lua\n").nth(1).unwrap().split("```").next().unwrap();
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("init.lua"), set_up).unwrap();

    let commands = Path::new(env!("CARGO_BIN_EXE_muskox-lsp")).parent().unwrap().to_owned();
    let others = std::env::var_os("PATH").unwrap();
    let path = std::env::join_paths([commands].into_iter().chain(std::env::split_paths(&others)));
    let mut nvim = Command::new("nvim");
    nvim.args(["--headless", "-n", "-i", "NONE", "-u", "init.lua", "-l"]);
    nvim.arg(package.join("tests/protocol/neovim.lua"))
        .current_dir(&folder)
        .env("PATH", path.unwrap());
    for kind in ["CONFIG", "DATA", "STATE", "CACHE"] {
        nvim.env(format!("XDG_{kind}_HOME"), folder.path());
    }
    let output = nvim.output().expect("nvim is on PATH");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));

    let read = |name| fs::read_to_string(folder.path().join(name)).unwrap();
    let grammar = "%token INTEGER\r\n%left '+'\r\n%%\r\nsum: /* é😀 */ INTEGER | sum '+' sum ;\r\n";
    assert_eq!(read("sum.y"), grammar);
    assert_eq!(read("sum.l"), "%%\n[0-9]+ return INTEGER;\n");
}
