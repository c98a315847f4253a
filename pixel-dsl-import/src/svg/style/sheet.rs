//! The rules of a file's `<style>` elements.

use super::css;
use crate::svg::limits::{MOST_DEPTH, too_large};
use pixel_dsl_core::Diagnostic;
use resvg::usvg::roxmltree::{Document, Node};
use simplecss::{AttributeOperator, PseudoClass, Selector};

/// How often a part of a selector, or a declaration, may be tried on an element.
const MOST_MATCHING: u64 = 1 << 24;

/// simplecss has no `:root`, so a language that no file has stands for it.
const ROOT: &str = "x-root";

/// The text of each style sheet, without comments.
pub(super) fn texts<'a, 'input>(document: &'a Document<'input>) -> Vec<(Node<'a, 'input>, String)> {
    let is_css = |node: &Node<'_, '_>| {
        node.has_tag_name("style")
            && node
                .attribute("type")
                .is_none_or(|it| it.is_empty() || it.eq_ignore_ascii_case("text/css"))
    };
    let text = |node: Node<'a, 'input>| {
        let text: String =
            node.children().filter(Node::is_text).filter_map(|it| it.text()).collect();
        let text = css::without_comments(&text).replace(":root", &format!(":lang({ROOT})"));
        match node.attribute("media") {
            Some(media) => (node, format!("@media {media} {{{text}}}")),
            None => (node, text),
        }
    };
    document.descendants().filter(is_css).map(text).collect()
}

#[derive(Default)]
pub(super) struct Sheet<'a> {
    /// Each selector with the place of its block, from the weakest.
    pub(super) rules: Vec<(Selector<'a>, usize)>,
    pub(super) blocks: Vec<&'a str>,
    /// The prelude and the block of each rule that may apply, but is not understood.
    pub(super) unsupported: Vec<css::Rule<'a>>,
}

impl<'a> Sheet<'a> {
    pub(super) fn add(&mut self, text: &'a str, depth: usize) {
        for rule in css::rules(text) {
            match rule.prelude.strip_prefix('@').map(is_in_force) {
                Some(Some(true)) if depth < 4 => self.add(rule.block, depth + 1),
                Some(Some(false)) => {}
                Some(_) => self.unsupported.push(rule),
                // Nested rules.
                None if css::find_outside(rule.block, b"{").is_some() => {
                    self.unsupported.push(rule)
                }
                None => {
                    for text in css::parts(rule.prelude, b',').filter(|it| !needs_a_user(it)) {
                        match Selector::parse(text) {
                            Some(selector) => self.rules.push((selector, self.blocks.len())),
                            None => self.unsupported.push(css::Rule { prelude: text, ..rule }),
                        }
                    }
                    self.blocks.push(rule.block);
                }
            }
        }
    }

    /// A selector of several parts tries each choice of that many ancestors. `weight` is the number
    /// of declarations in a block.
    pub(super) fn check_matching(
        &self,
        document: &Document<'_>,
        weight: impl Fn(usize) -> usize,
    ) -> Result<(), Diagnostic> {
        let mut at_depth = [0u64; MOST_DEPTH + 3];
        for element in document.descendants().filter(|it| it.is_element() && !self.rules.is_empty())
        {
            at_depth[element.ancestors().count().min(MOST_DEPTH + 2)] += 1;
        }
        let mut tries = 0u64;
        for (selector, block) in &self.rules {
            let steps = selector.to_string().matches(' ').count() as u64;
            for (depth, &count) in (0u64..).zip(&at_depth) {
                let choices = (0..steps.min(depth / 2))
                    .fold(1u64, |ways, at| ways.saturating_mul(depth - at) / (at + 1));
                tries = tries.saturating_add(
                    count.saturating_mul(choices.saturating_add(weight(*block) as u64)),
                );
            }
            if tries > MOST_MATCHING || steps > MOST_DEPTH as u64 {
                return Err(too_large("too many style rules for its elements"));
            }
        }
        Ok(())
    }
}

/// Whether an at-rule's contents apply to a still picture on a light screen, if that can be told.
fn is_in_force(rule: &str) -> Option<bool> {
    let rule: String = rule.to_ascii_lowercase().split_whitespace().collect();
    if rule.starts_with("supports(color:light-dark(") {
        return Some(true);
    }
    let Some(query) = rule.strip_prefix("media") else {
        let is_idle =
            ["font-face", "charset", "namespace", "page"].iter().any(|it| rule.starts_with(it))
                || rule.contains("keyframes")
                || (rule.starts_with("import") && rule.contains("font"));
        return is_idle.then_some(false);
    };
    match query.strip_prefix("screenand").unwrap_or(query) {
        "" | "all" | "screen" | "(prefers-color-scheme:light)" => Some(true),
        "print" | "(prefers-color-scheme:dark)" => Some(false),
        query if query.starts_with("(prefers-") || query.starts_with("(forced-colors") => {
            Some(query.ends_with(":no-preference)") || query.ends_with(":none)"))
        }
        _ => None,
    }
}

fn needs_a_user(selector: &str) -> bool {
    !selector.contains(":not(")
        && [":hover", ":focus", ":active", ":target", "::"].iter().any(|it| selector.contains(it))
}

pub(super) struct CssElement<'a, 'input>(pub(super) Node<'a, 'input>);

impl simplecss::Element for CssElement<'_, '_> {
    fn parent_element(&self) -> Option<Self> {
        self.0.parent_element().map(CssElement)
    }

    fn prev_sibling_element(&self) -> Option<Self> {
        self.0.prev_sibling_element().map(CssElement)
    }

    fn has_local_name(&self, name: &str) -> bool {
        self.0.has_tag_name(name)
    }

    fn attribute_matches(&self, name: &str, operator: AttributeOperator<'_>) -> bool {
        self.0.attribute(name).is_some_and(|value| operator.matches(value))
    }

    fn pseudo_class_matches(&self, class: PseudoClass<'_>) -> bool {
        match class {
            PseudoClass::FirstChild => self.0.prev_sibling_element().is_none(),
            PseudoClass::Lang(ROOT) => self.0.parent_element().is_none(),
            _ => false,
        }
    }
}
