//! From lines to instructions.

use alloc::collections::BTreeMap;
use alloc::{format, string::String, vec::Vec};
use pixel_dsl_core::wording::quoted;
use pixel_dsl_core::{Code, Diagnostic, Diagnostics, Lines, Span, limits};

const SYNTAX: Code = Code::new("dust.syntax");
const BAD_LABEL: Code = Code::new("dust.bad_label");

/// A program that has no faults of syntax.
pub struct Program {
    /// Each with its line.
    pub(crate) instructions: Vec<(Instruction, Span)>,
}

#[derive(Clone, Copy)]
pub(crate) enum Instruction {
    Copy(Register, Operand),
    /// Comparisons store to [`TEST`].
    Compute(Operation, Register, Operand, Operand),
    Print(Operand),
    /// Jumps to an instruction if whether [`TEST`] is set is this, or else always.
    Jump(Option<bool>, usize),
}

#[derive(Clone, Copy)]
pub(crate) enum Operation {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    Equal,
    Less,
    Greater,
}

#[derive(Clone, Copy)]
pub(crate) enum Register {
    /// One of those that only hold a number.
    Plain(usize),
    Memory,
    Console,
}

pub(crate) const TEST: usize = 4;
pub(crate) const POINTER: usize = 5;

#[derive(Clone, Copy)]
pub(crate) enum Operand {
    Register(Register),
    Literal(i32),
}

enum Parsed {
    Instruction(Instruction),
    Label(String),
    Jump(Option<bool>, String),
}

impl Program {
    /// Reads a program.
    ///
    /// # Errors
    /// The first fault of each line, and labels that are missing or stand twice.
    pub fn parse(source: &str) -> Result<Self, Diagnostics> {
        limits::check_source_length(source.len() as u64)?;
        let (lines, mut errors) = (Lines::new(source), Diagnostics::default());
        let (mut instructions, mut labels, mut jumps) = (Vec::new(), BTreeMap::new(), Vec::new());
        for whole in (1..).map_while(|number| lines.line(number)) {
            let text = source[whole.range()].trim_end();
            let (rest, end) = (text.trim_start(), whole.start() + text.len());
            let span = Span::new(end - rest.len(), end);
            match (!rest.is_empty()).then(|| Line { rest, end }.parse()) {
                None => {}
                Some(Err(error)) => errors.push(error),
                Some(Ok(Parsed::Instruction(instruction))) => {
                    instructions.push((instruction, span))
                }
                Some(Ok(Parsed::Jump(when, label))) => {
                    jumps.push((instructions.len(), when, label));
                    instructions.push((Instruction::Jump(when, 0), span));
                }
                Some(Ok(Parsed::Label(label))) => {
                    let (_, first) = *labels.entry(label).or_insert((instructions.len(), span));
                    if first != span {
                        let hint =
                            format!("the first is on line {}", lines.position(first.start()).line);
                        let error = Diagnostic::error(
                            BAD_LABEL,
                            span.into(),
                            "this label stands twice",
                            &hint,
                        );
                        errors.push(error.with_related(first, "first here"));
                    }
                }
            }
        }
        for (at, when, label) in jumps {
            let (instruction, span) = &mut instructions[at];
            match labels.get(&label) {
                Some(&(target, _)) => *instruction = Instruction::Jump(when, target),
                None => {
                    let (message, hint) = (
                        format!("there is no label {}", quoted(&label)),
                        "define it with `+.` and its name",
                    );
                    errors.push(Diagnostic::error(BAD_LABEL, (*span).into(), &message, hint));
                }
            }
        }
        errors.into_result(Self { instructions })
    }
}

/// What is left of a line, and where that ends in the source.
struct Line<'a> {
    rest: &'a str,
    end: usize,
}

impl Line<'_> {
    fn at(&self) -> usize {
        self.end - self.rest.len()
    }

    fn fault<T>(span: Span, message: &str, hint: &str) -> Result<T, Diagnostic> {
        Err(Diagnostic::error(SYNTAX, span.into(), message, hint))
    }

    /// The next of `*`, `+` and `.`, which is part of `what`.
    fn next(&mut self, what: &str) -> Result<char, Diagnostic> {
        let (start, mut chars) = (self.at(), self.rest.chars());
        let Some(c) = chars.next() else {
            return Self::fault(
                Span::new(start, start),
                &format!("the line ends before {what}"),
                "an instruction stands on one line",
            );
        };
        self.rest = chars.as_str().trim_start();
        if matches!(c, '*' | '+' | '.') {
            return Ok(c);
        }
        let hint = "a program holds only `*`, `+`, `.` and white space, and has no comments";
        Self::fault(
            Span::new(start, start + c.len_utf8()),
            &format!("unexpected character `{c}`"),
            hint,
        )
    }

    fn label(&mut self) -> Result<String, Diagnostic> {
        core::iter::from_fn(|| (!self.rest.is_empty()).then(|| self.next("a label"))).collect()
    }

    fn parse(mut self) -> Result<Parsed, Diagnostic> {
        let instruction = match self.next("its instruction")? {
            '*' => self.arithmetic()?,
            '.' => {
                let comparison = match self.next("its comparison")? {
                    '*' => Operation::Equal,
                    '+' => Operation::Less,
                    _ => Operation::Greater,
                };
                Instruction::Compute(
                    comparison,
                    Register::Plain(TEST),
                    self.operand()?,
                    self.operand()?,
                )
            }
            _ => match self.next("the rest of its instruction")? {
                '+' => Instruction::Print(self.operand()?),
                '.' => return self.label().map(Parsed::Label),
                _ => {
                    let when = self.next("its condition")?;
                    return Ok(Parsed::Jump((when != '+').then_some(when == '*'), self.label()?));
                }
            },
        };
        if self.rest.is_empty() {
            return Ok(Parsed::Instruction(instruction));
        }
        let extra = Span::new(self.at(), self.end);
        self.label()?;
        Self::fault(extra, "the instruction is whole before this", "remove it, or start a new line")
    }

    fn arithmetic(&mut self) -> Result<Instruction, Diagnostic> {
        let start = self.at();
        let operation = match self.next("its operation")? {
            '.' => None,
            first => Some(match (first, self.next("the rest of its operation")?) {
                ('+', '+') => Operation::Add,
                ('+', '.') => Operation::Subtract,
                ('*', '*') => Operation::Multiply,
                ('*', '.') => Operation::Divide,
                ('*', _) => Operation::Remainder,
                _ => {
                    let hint = "the operations are `.`, `++`, `+.`, `**`, `*.` and `*+`";
                    return Self::fault(
                        Span::new(start, self.at()),
                        "the operation `+*` is reserved",
                        hint,
                    );
                }
            }),
        };
        let start = self.at();
        let Some(target) = self.register()? else {
            let hint = "`.*` starts a literal; store to another register, such as `++`";
            return Self::fault(Span::new(start, self.at()), "nothing can be stored in `.*`", hint);
        };
        Ok(match operation {
            Some(operation) => {
                Instruction::Compute(operation, target, self.operand()?, self.operand()?)
            }
            None => Instruction::Copy(target, self.operand()?),
        })
    }

    /// `None` for `.*`, which starts a literal.
    fn register(&mut self) -> Result<Option<Register>, Diagnostic> {
        Ok(Some(match (self.next("a register")?, self.next("the rest of a register")?) {
            ('+', '+') => Register::Plain(0),
            ('+', '.') => Register::Plain(1),
            ('+', _) => Register::Plain(2),
            ('.', '+') => Register::Plain(3),
            ('.', '.') => Register::Plain(TEST),
            ('.', _) => return Ok(None),
            (_, '*') => Register::Plain(POINTER),
            (_, '.') => Register::Memory,
            _ => Register::Console,
        }))
    }

    fn operand(&mut self) -> Result<Operand, Diagnostic> {
        let start = self.at();
        if let Some(register) = self.register()? {
            return Ok(Operand::Register(register));
        }
        let (mut bits, mut count) = (0u32, 0);
        while !self.rest.is_empty() {
            match self.next("a bit")? {
                '*' => break,
                _ if count == 32 => {
                    return Self::fault(
                        Span::new(start, self.at()),
                        "this literal has more than 32 bits",
                        "end it with `*`",
                    );
                }
                bit => (bits, count) = (bits << 1 | u32::from(bit == '+'), count + 1),
            }
        }
        Ok(Operand::Literal(bits.cast_signed()))
    }
}
