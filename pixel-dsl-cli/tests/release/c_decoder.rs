//! The names, signatures and results of the C decoder. Its text and its structure's size may change.

use crate::macros::assert_built;
use crate::{fast::FAST, streams::STREAMS, table};
use pixel_dsl::include_pix;
use std::fs::{self, File};
use std::path::Path;
use std::process::{Command, Output};
use tempfile::TempDir;

/// A folder that holds c_decoder.c as the program `main`.
fn compile(flags: &[&str]) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    let succeeds = |command: &mut Command| {
        let output = command.current_dir(&folder).output().expect("the program starts");
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        output.stdout
    };
    succeeds(Command::new(table::binary()).args(["decoder", "-o", "pixel_dsl_decode.h"]));
    let printed = succeeds(Command::new(table::binary()).arg("decoder"));
    assert!(printed == fs::read(folder.path().join("pixel_dsl_decode.h")).unwrap());
    let art = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/release/fixtures/one.pix");
    let header = "-o in_progmem.h --progmem --compress".split(' ');
    succeeds(Command::new(table::binary()).args(["build", art]).args(header));
    fs::write(folder.path().join("main.c"), include_str!("c_decoder.c")).unwrap();
    let usual = "-std=c99 -Wall -Wextra -Werror -pedantic main.c -o main";
    succeeds(Command::new("cc").args(usual.split(' ')).args(flags));
    folder
}

fn decode(folder: &Path, stream: &[u8], part: &str) -> Output {
    let path = folder.join("stream");
    fs::write(&path, stream).unwrap();
    Command::new(folder.join("main")).arg(part).stdin(File::open(path).unwrap()).output().unwrap()
}

/// Each recorded stream of one picture, after the arguments that build its plain bytes.
fn recorded() -> Vec<(String, Vec<u8>)> {
    let rows = STREAMS.lines().chain(FAST.lines()).filter_map(|row| row.split_once("\t0\t"));
    let single = rows.filter(|(line, _)| !line.contains("--all") && !line.contains("walk"));
    Vec::from_iter(single.map(|(line, stream)| {
        let arguments = line["build ".len()..line.find(" --compress").unwrap()].to_owned();
        let byte = |at| u8::from_str_radix(&stream[at..at + 2], 16).unwrap();
        (arguments.replace(" -o out.bin", ""), (0..stream.len()).step_by(2).map(byte).collect())
    }))
}

#[track_caller]
fn assert_decoded(output: &Output, arguments: &str) {
    assert!(output.status.success(), "{arguments}: {output:?}");
    assert_built(&output.stdout, arguments);
}

#[test]
#[cfg_attr(not(unix), ignore = "needs `cc`")]
fn it_decodes_every_released_stream() {
    let (folder, streams) = (compile(&[]), recorded());
    assert!(streams.len() >= 100);
    for (arguments, stream) in &streams {
        assert_decoded(&decode(folder.path(), stream, "data"), arguments);
    }

    let mask = include_pix!("fixtures/images/holed.png", format = rgb565).mask().unwrap();
    let is_holed = |it: &&(String, _)| it.0 == "images/holed.png --format rgb565";
    let masks =
        streams.iter().filter(is_holed).map(|it| decode(folder.path(), &it.1, "mask").stdout);
    assert_eq!(Vec::from_iter(masks), [mask; 3]);
}

#[test]
#[cfg_attr(not(unix), ignore = "needs `cc`")]
fn its_macros_choose_the_values_and_how_bytes_are_read() {
    let folder = compile(&["-DCONFIGURED"]);
    for (arguments, stream) in recorded().iter().filter(|it| it.0.contains("holed.png")) {
        let output = decode(folder.path(), stream, "data");
        if stream[1] & 63 <= 16 {
            assert_decoded(&output, arguments);
        } else {
            assert_eq!(output.status.code(), Some(2), "{arguments} has values that do not fit");
        }
    }
}

#[test]
#[cfg_attr(not(unix), ignore = "needs `cc`")]
fn fast_alone_decodes_into_values_of_a_byte() {
    let folder = compile(&["-DSMALLEST"]);
    let mut streams = recorded();
    streams.retain(|(_, stream)| stream[0] >> 4 == 2 && stream[1] & 63 < 8);
    assert!(streams.len() >= 10);
    for (arguments, stream) in &streams {
        assert_decoded(&decode(folder.path(), stream, "data"), arguments);
    }
}

#[test]
#[cfg_attr(not(unix), ignore = "needs `cc`")]
fn a_header_in_program_memory_decides_how_bytes_are_read() {
    let folder = compile(&["-DIN_PROGMEM", "-std=c11"]);
    for (arguments, stream) in recorded().iter().filter(|it| it.0.contains("holed.png")) {
        assert_decoded(&decode(folder.path(), stream, "data"), arguments);
    }
}
