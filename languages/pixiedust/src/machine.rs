//! Runs instructions.

use crate::parse::{Instruction, Operand, Operation, POINTER, Program, Register, TEST};
use alloc::collections::BTreeMap;
use alloc::format;
use core::ops::ControlFlow;
use pixel_dsl_core::wording::counted;
use pixel_dsl_core::{Code, Diagnostic};

const BAD_VALUE: Code = Code::new("dust.bad_value");

/// The most cells of memory that may hold something other than 0.
const MAX_CELLS: usize = 1 << 20;

/// The steps that a use of memory counts for, as it is that much slower in an unoptimised build.
const MEMORY_STEPS: u64 = 16;

#[derive(Clone, Copy)]
pub(crate) struct Limits {
    steps: u64,
    characters: u64,
}

pub(crate) const BUILD_LIMITS: Limits = Limits { steps: 30_000_000, characters: 4 << 20 };

/// A program's input and output.
pub trait Console {
    /// The next byte of input, or `None` at its end.
    fn read(&mut self) -> Option<u8>;
    /// Prints to standard output. `Break` ends the run quietly.
    fn print(&mut self, c: char) -> ControlFlow<()>;
    /// Writes to standard error.
    fn write_error(&mut self, byte: u8);
}

impl Program {
    /// Runs for as long as it takes. Only memory is limited.
    ///
    /// # Errors
    /// The fault that stopped it, at its line.
    pub fn run(&self, console: &mut dyn Console) -> Result<(), Diagnostic> {
        run(self, console, Limits { steps: u64::MAX, characters: u64::MAX })
    }
}

struct Machine<'a> {
    registers: [i32; 6],
    memory: BTreeMap<i32, i32>,
    console: &'a mut dyn Console,
    steps: u64,
}

pub(crate) fn run(
    program: &Program,
    console: &mut dyn Console,
    limits: Limits,
) -> Result<(), Diagnostic> {
    let mut machine = Machine { registers: [0; 6], memory: BTreeMap::new(), console, steps: 0 };
    let (instructions, mut next, mut printed) = (program.instructions.as_slice(), 0, 0);
    while next < instructions.len() {
        let (instruction, span) = instructions[next];
        let fault =
            |code, message: &str, hint| Err(Diagnostic::error(code, span.into(), message, hint));
        (next, machine.steps) = (next + 1, machine.steps + 1);
        if machine.steps > limits.steps {
            let message = format!("the program takes more than {}", counted(limits.steps, "step"));
            return fault(Code::LIMIT_STEPS, &message, "make sure that its loops end");
        }
        let (target, value) = match instruction {
            Instruction::Copy(target, x) => (target, machine.read(x)),
            Instruction::Compute(operation, target, x, y) => {
                match compute(operation, machine.read(x), machine.read(y)) {
                    Some(value) => (target, value),
                    None => return fault(BAD_VALUE, "division by zero", "the second operand is 0"),
                }
            }
            Instruction::Jump(when, target) => {
                if !matches!(when, Some(is_set) if is_set != (machine.registers[TEST] != 0)) {
                    next = target;
                }
                continue;
            }
            Instruction::Print(x) => {
                let code = machine.read(x);
                let Some(c) = char::from_u32(code.cast_unsigned()) else {
                    let hint = "print a code point from 0 to 1114111 that is no surrogate; the end of input reads as -1";
                    return fault(BAD_VALUE, &format!("{code} is not a character"), hint);
                };
                printed += 1;
                if printed > limits.characters {
                    let message = format!(
                        "the program prints more than {}",
                        counted(limits.characters, "character")
                    );
                    return fault(Code::LIMIT_SIZE, &message, "make sure that its loops end");
                }
                if machine.console.print(c).is_break() {
                    break;
                }
                continue;
            }
        };
        if !machine.write(target, value) {
            let message =
                format!("the program uses more than {}", counted(MAX_CELLS as u64, "memory cell"));
            return fault(Code::LIMIT_SIZE, &message, "store 0 in the cells that it is done with");
        }
    }
    Ok(())
}

fn compute(operation: Operation, x: i32, y: i32) -> Option<i32> {
    Some(match operation {
        Operation::Add => x.wrapping_add(y),
        Operation::Subtract => x.wrapping_sub(y),
        Operation::Multiply => x.wrapping_mul(y),
        Operation::Divide | Operation::Remainder if y == 0 => return None,
        Operation::Divide => x.wrapping_div(y),
        Operation::Remainder => x.wrapping_rem(y),
        Operation::Equal => (x == y).into(),
        Operation::Less => (x < y).into(),
        Operation::Greater => (x > y).into(),
    })
}

impl Machine<'_> {
    fn read(&mut self, operand: Operand) -> i32 {
        match operand {
            Operand::Literal(value) => value,
            Operand::Register(Register::Plain(number)) => self.registers[number],
            Operand::Register(Register::Console) => self.console.read().map_or(-1, i32::from),
            Operand::Register(Register::Memory) => {
                self.steps += MEMORY_STEPS;
                self.memory.get(&self.registers[POINTER]).copied().unwrap_or(0)
            }
        }
    }

    /// Returns whether there was room.
    fn write(&mut self, register: Register, value: i32) -> bool {
        match register {
            Register::Plain(number) => self.registers[number] = value,
            Register::Console => self.console.write_error(value as u8),
            Register::Memory => {
                self.steps += MEMORY_STEPS;
                let address = self.registers[POINTER];
                if value == 0 {
                    self.memory.remove(&address)
                } else {
                    self.memory.insert(address, value)
                };
                return self.memory.len() <= MAX_CELLS;
            }
        }
        true
    }
}
