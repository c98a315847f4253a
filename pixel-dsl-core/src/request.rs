//! What to make from which sources.

/// Which sprites of a source to make.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Select<'a> {
    /// The first one.
    First,
    /// The first one of this name.
    Named(&'a str),
    /// The frames of this [group](crate::FrameGroup), in source order.
    Group(&'a str),
    /// All of them, in source order.
    All,
}

/// What to do about render errors in the sprites that were not selected.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Others {
    /// Report them.
    Checked,
    /// Skip them. Syntax and palette errors are still reported.
    Ignored,
}

/// What to make from a source. By default: the first sprite, as it is written.
///
/// ```
/// use pixel_dsl_core::{Request, Select, Sheet};
///
/// let mut request = Request::default();
/// request.select = Select::Named("b");
/// request.scale = 3;
/// let sheet = Sheet::compile("sprite a 1x1 { . } sprite b 2x1 { . . }", &request)?;
/// assert_eq!(sheet.sprites()[0].width(), 6);
/// # Ok::<(), pixel_dsl_core::Diagnostics>(())
/// ```
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Request<'a> {
    /// Which sprites.
    pub select: Select<'a>,
    /// Whether the other sprites must be valid too.
    pub others: Others,
    /// Draws the selected sprites with this palette instead of their own.
    pub palette: Option<&'a str>,
    /// Enlarges each pixel to a square of this side.
    pub scale: u32,
    /// The sources need not declare a sprite, as their palettes are wanted for other pictures.
    #[doc(hidden)]
    pub may_be_empty: bool,
    /// Looks for likely mistakes in the selected sprites too.
    #[doc(hidden)]
    pub warns: bool,
    /// Each file has names of its own, and looks in the others only for a palette that it lacks.
    #[doc(hidden)]
    pub is_nested: bool,
    /// For each file, or for none, a palette that takes the place of [`palette`](Self::palette).
    #[doc(hidden)]
    pub file_palettes: &'a [Option<&'a str>],
}

impl Default for Request<'_> {
    fn default() -> Self {
        Self {
            select: Select::First,
            others: Others::Checked,
            palette: None,
            scale: 1,
            may_be_empty: false,
            warns: false,
            is_nested: false,
            file_palettes: &[],
        }
    }
}

/// One of several files that make a sheet.
#[derive(Clone, Copy, Debug)]
pub struct Text<'a> {
    /// What messages call it.
    pub name: &'a str,
    /// Its source.
    pub text: &'a str,
}
