//! Explains a call whose value has another type than its `const` or `let`.

#[diagnostic::on_unimplemented(
    message = "this call gives a `{Self}`, but a `{T}` is expected",
    label = "this is a `{Self}`",
    note = "write `{Self}` as the type, or change the options `format`, `compress` and `delta`, which decide it",
    note = "import its parts, as in `use pixel_dsl::{{Font, format::Alpha4}};` or `use pixel_dsl::{{Compressed, stream::Fast}};`",
    note = "formats are the types of `pixel_dsl::format`, not the colour types of embedded-graphics",
    note = "for a `&[u8]`, add `.data()` after the call; for a picture's `[u8; N]`, add the option `array`"
)]
pub trait IsDeclaredAs<T> {
    type Value;
}

#[diagnostic::do_not_recommend]
impl<T> IsDeclaredAs<T> for T {
    type Value = T;
}

/// Returns `value`. rustc takes `T` from the context at the first argument, and only learns `V` at the
/// second, so the trait compares them before the usual "mismatched types" can arise. With the
/// value in an argument of its own, that error would be reported twice.
#[inline(always)]
pub const fn declared<T: Copy, V>(_: [T; 0], (_, value): ([V; 0], V::Value)) -> T
where
    V: Copy + IsDeclaredAs<T, Value = T>,
{
    value
}

/// The second argument of [`declared`].
#[inline(always)]
pub const fn with_type<V>(value: V) -> ([V; 0], V) {
    ([], value)
}
