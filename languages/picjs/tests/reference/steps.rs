//! `layout()` and its steps.

use crate::{items, prints, sketch};

const ONE: &str = "a = Circle k = 1 v = layout(() => { a.c = (k, 0) })";
const TWO: &str = "a = Circle b = Circle opacity .8 shown = [a]
    v = layout(=> shown.each((it, i) => { it.x = 2 * i; it.y = 3 }))";

#[test]
fn a_step_moves_what_has_changed() {
    for (rest, time, expected) in [
        ("", 0.0, "1,0"),
        ("k = 3 v.step()", 0.35, "2,0"),
        ("v.take = 2 v.ease = 'quadIn' k = 5 v.step()", 1.0, "2,0"),
        ("v.take = 1 k = 3 v.step() k = 7 v.step()", 1.5, "5,0"),
        ("v.take = 1 move a to (5, 0) take 1; @@ v.step()", 1.5, "3,0"),
        ("v.transition = (s, from, to) => move s to to + from take 1; k = 4 v.step()", 0.5, "3,0"),
    ] {
        assert_eq!(sketch(&format!("{ONE} {rest}"), time), expected, "{rest}");
    }
}

#[test]
fn the_clock_passes_the_last_animation() {
    prints(&[
        (&format!("{ONE} v.step() ?? [@]"), "0"),
        (&format!("{ONE} @ = 2 k = 3 v.step() ?? [@]"), "2.7"),
        (&format!("{TWO} shown = [b] v.step(.5) ?? [@]"), "1.2"),
        (
            &format!(
                "{ONE} b = Box w = layout(=> b.n = (k, 2)) w.take = 3 both = w + v k = 2 both.step() ?? [@]"
            ),
            "3",
        ),
    ]);
}

#[test]
fn shapes_fade_in_and_out() {
    let source = format!("{TWO} v.take = 1; @ = 1 shown = [b] v.step()");
    let alphas = |time| Vec::from_iter(items(&source, time).iter().map(|it| it.fill.unwrap().a));
    assert_eq!(alphas(0.5), [255]);
    assert_eq!(alphas(1.25), [191, 51]);
    assert_eq!(alphas(2.0), [204]);
    assert_eq!(sketch(&source, 1.25), "0,3 | 0,3");
}

#[test]
fn hooks_replace_the_fades() {
    let source = format!(
        "{TWO} v.enter = (s, at) => move s to at + (2, 0) take 1
        v.exit = (s, from) => move s to from - (0, 2) take 1
        shown = [b] v.step()"
    );
    assert_eq!(sketch(&source, 1.0), "0,1 | 2,3");
}
