//! Every instruction, register and rule. In these sources `;` ends a line and a number is a literal.

use pixel_dsl_pixiedust::{Console, Program, capture};
use std::ops::ControlFlow;

fn dust(source: &str) -> String {
    let word = |word: &str| match word.parse::<i32>() {
        Ok(number) => format!(".*{:b}*", number).replace('1', "+").replace('0', "."),
        Err(_) => word.replace(';', "\n"),
    };
    source.replace(';', " ; ").split(' ').map(word).collect::<Vec<_>>().join(" ")
}

#[track_caller]
fn prints(source: &str) -> String {
    capture(&dust(source), b"AB").unwrap_or_else(|errors| panic!("{errors}"))
}

/// Whether the register `++` ends up as `expected`.
#[track_caller]
fn leaves(source: &str, expected: i32) {
    assert_eq!(prints(&format!("{source}; . * ++ {expected}; ++ ..")), "\u{1}", "{source}");
}

/// The code of each fault, and its line.
fn faults(source: &str) -> Vec<(&'static str, usize)> {
    let source = dust(source);
    let errors = capture(&source, b"").unwrap_err();
    let line = |start: usize| source[..start].matches('\n').count() + 1;
    errors
        .as_slice()
        .iter()
        .map(|it| (it.code().as_str(), line(it.span().unwrap().start())))
        .collect()
}

#[test]
fn arithmetic_wraps_and_truncates() {
    leaves("* . ++ 7", 7);
    leaves("* ++ ++ 2147483647 1", i32::MIN);
    leaves("* +. ++ 3 5", -2);
    leaves("* ** ++ 65537 65536", 65536);
    leaves("* *. ++ -7 2", -3);
    leaves("* *+ ++ -7 2", -1);
    leaves("* *+ ++ 7 -2", 1);
    leaves("* *. ++ -2147483648 -1", i32::MIN);
    leaves("* *+ ++ -2147483648 -1", 0);
}

#[test]
fn comparisons_are_signed_and_store_zero_or_one() {
    let results = |comparison| {
        ["-1 1", "1 1", "1 -1"]
            .map(|pair| prints(&format!(". {comparison} {pair}; * ++ ++ .. 48; ++ ++")))
            .concat()
    };
    assert_eq!([results('*'), results('+'), results('.')], ["010", "100", "001"]);
}

#[test]
fn registers_start_at_zero_and_are_distinct() {
    let all = "++ ++; ++ +.; ++ +*; ++ .+; ++ ..; ++ **; ++ *.";
    assert_eq!(prints(all), "\0".repeat(7));
    let filled = "* . ++ 97; * . +. 98; * . +* 99; * . .+ 100; * . .. 101; * . ** 102; * . *. 103";
    assert_eq!(prints(&format!("{filled}; {all}")), "abcdefg");
}

#[test]
fn memory_is_sparse_and_zeroed() {
    let stores = "* . ** -2147483648; * . *. 5; * . ** 2147483647; * . *. 6";
    leaves(&format!("{stores}; * . ** -2147483648; * . ++ *."), 5);
    leaves(&format!("{stores}; * . ** 9; * . ++ *."), 0);
}

#[test]
fn literals_may_be_empty_or_end_with_their_line() {
    assert_eq!(prints("++ .*; ++ .**; ++ .*+.....+; ++.*  ..+ ....+.*"), "\0\0AB");
    leaves(&format!("* . ++ .*{}", "+".repeat(31)), i32::MAX);
    leaves(&format!("* . ++ .*{}", "+".repeat(32)), -1);
}

#[test]
fn input_is_bytes_in_order_and_then_minus_one() {
    leaves("* +. ++ *+ *+", -1);
    leaves("* ++ ++ *+ *+; * . ++ *+", -1);
    assert_eq!(capture("++ *+", "é".as_bytes()).unwrap(), "\u{c3}");
}

#[test]
fn printing_takes_whole_code_points() {
    assert_eq!(prints("++ 233; ++ 127912; ++ 1114111"), "é🎨\u{10ffff}");
    for code in [-1, 0xd800, 0x11_0000] {
        assert_eq!(faults(&format!("++ 65; ++ {code}")), [("dust.bad_value", 2)]);
    }
}

#[test]
fn jumps_follow_the_test_register() {
    let jumped = |when| {
        [0, 5]
            .map(|test| prints(&format!("* . .. {test}; +* {when} *.; ++ 110; +. * .")))
            .map(|it| it.is_empty())
    };
    assert_eq!(
        [jumped('*'), jumped('.'), jumped('+')],
        [[false, true], [true, false], [true, true]]
    );
    assert_eq!(prints("* . ++ 97; +.; ++ ++; * ++ ++ ++ 1;; \t; . + ++ 100; +* *"), "abc");
}

#[test]
fn every_faulty_line_is_reported_before_the_run() {
    let too_long = format!("++ .*{}", ".".repeat(33));
    let source = format!(
        "* +* ++ 1 1; * . .* 1; ++ 65 .; ++ ++ #; * ++ ++ 1; +; {too_long}; +. *; +.*; +* + **"
    );
    let mut expected: Vec<_> = (1..=7).map(|line| ("dust.syntax", line)).collect();
    expected.extend([("dust.bad_label", 9), ("dust.bad_label", 10)]);
    assert_eq!(faults(&source), expected);
}

#[test]
fn a_zero_divisor_is_a_fault_of_its_line() {
    assert_eq!(faults("++ 65;; * *. ++ 1 ++"), [("dust.bad_value", 3)]);
    assert_eq!(faults("* *+ ++ 1 0"), [("dust.bad_value", 1)]);
}

#[test]
fn endless_programs_meet_a_limit() {
    assert_eq!(faults("+.; +* +"), [("limit.steps", 2)]);
    assert_eq!(faults("+.; ++ 65; +* +"), [("limit.size", 2)]);
    assert_eq!(faults("+.; * ++ ** ** 1; * . *. 1; +* +"), [("limit.size", 3)]);
}

#[test]
fn the_console_register_writes_bytes_to_standard_error() {
    struct Errors(Vec<u8>);
    impl Console for Errors {
        fn read(&mut self) -> Option<u8> {
            None
        }
        fn print(&mut self, _: char) -> ControlFlow<()> {
            ControlFlow::Break(())
        }
        fn write_error(&mut self, byte: u8) {
            self.0.push(byte);
        }
    }
    let mut console = Errors(Vec::new());
    Program::parse(&dust("* . *+ 65; * . *+ 511; ++ 65; * . *+ 66"))
        .unwrap()
        .run(&mut console)
        .unwrap();
    assert_eq!(console.0, [65, 255]);
}
