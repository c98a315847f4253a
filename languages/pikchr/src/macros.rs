//! `define NAME { ... }`, and the calls that it replaces.

use crate::fault::{BAD_MACRO, Outcome, fail};
use crate::lex::{Kind, Token};
use crate::parse::is_keyword;
use pixel_dsl_core::wording::quoted;
use pixel_dsl_scene::budget::{MAX_NESTING, MAX_TOKENS, Steps, check_count, check_depth};
use std::collections::BTreeMap;
use std::rc::Rc;

#[derive(Default)]
struct Expander<'a> {
    bodies: BTreeMap<&'a str, Rc<[Token<'a>]>>,
    /// The macros that are being expanded.
    open: Vec<&'a str>,
    output: Vec<Token<'a>>,
    steps: Steps,
}

pub(crate) fn expand<'a>(tokens: &[Token<'a>]) -> Outcome<Vec<Token<'a>>> {
    let mut expander = Expander::default();
    expander.copy(tokens)?;
    Ok(expander.output)
}

impl<'a> Expander<'a> {
    fn copy(&mut self, mut tokens: &[Token<'a>]) -> Outcome {
        while let [token, rest @ ..] = tokens {
            let body =
                (token.kind == Kind::Word).then(|| self.bodies.get(token.text).cloned()).flatten();
            self.steps.take(token.text.len() / 8, token.span)?;
            tokens = match body {
                Some(body) => self.call(token, &body, rest)?,
                None if token.is("define") => self.define(token, rest)?,
                None => {
                    check_count(self.output.len(), MAX_TOKENS, "token", token.span)?;
                    // Outside a macro, a parameter stands for nothing.
                    self.output
                        .extend(Some(token).filter(|it| !matches!(it.kind, Kind::Parameter(_))));
                    rest
                }
            };
        }
        Ok(())
    }

    /// Returns the tokens after the definition.
    fn define<'t>(
        &mut self,
        keyword: &Token<'a>,
        rest: &'t [Token<'a>],
    ) -> Outcome<&'t [Token<'a>]> {
        let hint = "write `define name { ... }`, with a name in lower case that is no keyword";
        let (name, block) = match rest {
            [name, block @ ..] if name.kind == Kind::Word && !is_keyword(name.text) => {
                (name, block)
            }
            _ => {
                return fail(
                    BAD_MACRO,
                    rest.first().unwrap_or(keyword).span,
                    "expected a macro's name",
                    hint,
                );
            }
        };
        if self.bodies.contains_key(name.text) {
            let message = format!("the macro {} is defined twice", quoted(name.text));
            return fail(BAD_MACRO, name.span, &message, "rename one of them");
        }
        let mut depth = 0;
        let is_closed = |token: &Token| {
            depth += i32::from(token.is("{")) - i32::from(token.is("}"));
            depth <= 0
        };
        let Some(end) = block.iter().position(is_closed).filter(|&end| end > 0) else {
            return fail(BAD_MACRO, name.span, "expected a body in braces after this name", hint);
        };
        self.bodies.insert(name.text, block[1..end].into());
        Ok(&block[end + 1..])
    }

    /// Returns the tokens after the call.
    fn call<'t>(
        &mut self,
        name: &Token<'a>,
        body: &[Token<'a>],
        rest: &'t [Token<'a>],
    ) -> Outcome<&'t [Token<'a>]> {
        if self.open.contains(&name.text) {
            let message = format!("the macro {} calls itself", quoted(name.text));
            return fail(
                BAD_MACRO,
                name.span,
                &message,
                "there is no way to end a recursion; spell it out",
            );
        }
        check_depth(self.open.len(), MAX_NESTING, name.span)?;
        let (arguments, rest) = match rest.first() {
            Some(open) if open.is("(") && name.touches(open) => arguments(open, &rest[1..])?,
            _ => (Vec::new(), rest),
        };
        let mut filled = Vec::new();
        for token in body {
            let part = match token.kind {
                Kind::Parameter(number) => arguments.get(number).copied().unwrap_or_default(),
                _ => std::slice::from_ref(token),
            };
            self.steps.take(part.len() + 1, name.span)?;
            filled.extend_from_slice(part);
        }
        self.open.push(name.text);
        self.copy(&filled)?;
        self.open.pop();
        Ok(rest)
    }
}

type Tokens<'t, 'a> = &'t [Token<'a>];

/// Splits what follows `(` at its commas, and returns also what follows the `)`.
fn arguments<'t, 'a>(
    open: &Token<'a>,
    tokens: Tokens<'t, 'a>,
) -> Outcome<(Vec<Tokens<'t, 'a>>, Tokens<'t, 'a>)> {
    let (mut arguments, mut start, mut depth) = (Vec::new(), 0, 0);
    for (at, token) in tokens.iter().enumerate() {
        match token.text {
            "," | ")" if depth == 0 => {
                let mut argument = &tokens[start..at];
                let is_line_end = |token: &Token| token.kind == Kind::Break && !token.is(";");
                while argument.first().is_some_and(is_line_end) {
                    argument = &argument[1..];
                }
                while argument.last().is_some_and(is_line_end) {
                    argument = &argument[..argument.len() - 1];
                }
                arguments.push(argument);
                start = at + 1;
                if arguments.len() > 9 {
                    return fail(
                        BAD_MACRO,
                        open.span,
                        "a macro takes at most 9 arguments",
                        "they are `$1` to `$9`",
                    );
                }
                if token.is(")") {
                    return Ok((arguments, &tokens[start..]));
                }
            }
            "(" | "[" | "{" => depth += 1,
            ")" | "]" | "}" => depth -= 1,
            _ => {}
        }
    }
    fail(BAD_MACRO, open.span, "these arguments never end", "close them with `)`")
}
