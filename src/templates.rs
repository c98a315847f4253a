//! The shape of the generated code. The procedural macros supply only names and values.
//!
//! Kept here, it finds this crate through `$crate`, and costs a cold build next to nothing.
//!
//! A link section is the only way to place a static, and its attribute is `unsafe` as the linker script
//! must then map it. rustc does not hold another crate's macro against `forbid(unsafe_code)`.

/// A value. A sprite's bytes are in a static, so they have one address however many crates use it.
#[doc(hidden)]
#[macro_export]
macro_rules! __value {
    // The next two rules in one, for the commonest calls. Each expansion costs a rebuild time.
    (
        declared sprite $format:ident $width:tt $height:tt $length:tt $data:tt [] [] $metadata:ident
        $(($mask_length:tt $mask:tt []))?
    ) => {{
        static DATA: $crate::__private::Aligned<$length> = $crate::__private::Aligned([], *$data);
        $crate::__private::declared([], $crate::__private::sprite_with_type::<$crate::format::$format>(
            $width,
            $height,
            &DATA.1,
            $crate::__private::Metadata::$metadata$(({
                static MASK: [u8; $mask_length] = *$mask;
                &MASK
            }))?,
        ))
    }};
    (declared $($value:tt)*) => {
        $crate::__private::declared([], $crate::__private::with_type($crate::__value!($($value)*)))
    };
    (
        sprite $format:ident $width:tt $height:tt $length:tt $data:tt
        [$($section:tt)?] [$($align:tt)?] $metadata:ident
        $(($mask_length:tt $mask:tt [$($mask_section:tt)?]))? $({ $table:ident $($fields:tt)* })?
    ) => {{
        $(#[repr(C, align($align))] struct Aligned;)?
        $(#[unsafe(link_section = $section)])?
        static DATA: $crate::__private::Aligned<$length $(, [Aligned; 0 * $align])?> =
            $crate::__private::Aligned([], *$data);
        $crate::__private::sprite::<$crate::format::$format>(
            $width,
            $height,
            &DATA.1,
            $crate::__private::Metadata::$metadata
                $(({
                    $(#[unsafe(link_section = $mask_section)])?
                    static MASK: [u8; $mask_length] = *$mask;
                    &MASK
                }))?
                $({ colors: &$table, $($fields)* })?,
        )
    }};
    (
        compressed ($format:ident $row:tt $stream:ident) $length:tt $data:tt
        [$($section:tt)?] [$($align:tt)?] [$($table:ident)?] $solid:tt $($premultiplied:ident)?
    ) => {{
        // A stream is read a byte at a time, so it is aligned only on request.
        #[repr(C $(, align($align))?)]
        struct Stream([::core::primitive::u8; $length]);
        $(#[unsafe(link_section = $section)])?
        static DATA: Stream = Stream(*$data);
        // The header is read now, not on the device.
        const {
            $crate::__private::compressed::<$crate::format::$format, $row, $crate::stream::$stream>(
                &DATA.0,
                $crate::__value!(colors $($table)?),
                $solid,
            )$(.$premultiplied())?
        }
    }};
    (
        delta ($format:ident $row:tt $stream:ident) $height:tt $length:tt $data:tt
        [$($section:tt)?] [$($align:tt)?] [$($table:ident)?] $premultiplied:tt
        $count:tt $durations:tt $direction:ident $repeats:tt
    ) => {{
        #[repr(C $(, align($align))?)]
        struct Bytes([::core::primitive::u8; $length]);
        $(#[unsafe(link_section = $section)])?
        static DATA: Bytes = Bytes(*$data);
        $(#[unsafe(link_section = $section)])?
        static DURATIONS: [::core::primitive::u32; $count] = $durations;
        $crate::__private::delta::<$crate::format::$format, $row, $crate::stream::$stream>(
            &DATA.0,
            $crate::__value!(colors $($table)?),
            $crate::__private::animation(&[(); $count], &DURATIONS, $crate::Direction::$direction, [0, $repeats]),
            $height,
            $premultiplied,
        )
    }};
    (font $format:ident $length:tt $data:tt [$($section:tt)?]) => {{
        $(#[unsafe(link_section = $section)])?
        static DATA: [::core::primitive::u8; $length] = *$data;
        $crate::__private::font::<$crate::format::$format>(&DATA)
    }};
    (mono_font $length:tt $data:tt $runs:tt $ranges:tt $sizes:tt [$($section:tt)?]) => {{
        $(#[unsafe(link_section = $section)])?
        static DATA: [::core::primitive::u8; $length] = *$data;
        $(#[unsafe(link_section = $section)])?
        static TABLE: [[::core::primitive::u32; 3]; $runs] = $ranges;
        static MAPPING: $crate::__private::CellMapping = $crate::__private::CellMapping(&TABLE);
        const { $crate::__private::mono_font(&DATA, &MAPPING, $sizes) }
    }};
    (constant $($value:tt)*) => { const { $crate::__value!($($value)*) } };
    (colors) => { &[] };
    (colors $table:ident) => { &$table };
    (table $name:ident $length:tt $bytes:tt [$($section:tt)?] $($value:tt)*) => {{
        $(#[unsafe(link_section = $section)])?
        static $name: [$crate::Rgba; $length] = $crate::__private::colors($bytes);
        $crate::__value!($($value)*)
    }};
    (
        frames $format:tt [$($table:ident $length:tt $bytes:tt [$($section:tt)?])?]
        [$($name:ident $value:tt)*] [$($frame:ident)*]
    ) => {{
        $(
            $(#[unsafe(link_section = $section)])?
            static $table: [$crate::Rgba; $length] = $crate::__private::colors($bytes);
        )?
        $(const $name: $crate::__kind!($format) = $crate::__value! $value;)*
        [$($frame),*]
    }};
    (trimmed ($($side:tt)*) $($number:tt)*) => {
        $crate::__private::trimmed($crate::__private::region($($side),*), $($number),*)
    };
    (region $($number:tt)*) => { $crate::__private::region($($number),*) };
    (stand_in $format:ident) => { $crate::__private::stand_in::<$crate::format::$format>() };
    (unknown $($format:tt)?) => { $crate::__private::unknown$(::<$crate::__kind!($format)>)?() };
    (same $($path:tt)*) => { $($path)* };
}

/// The type of a sprite: a format alone, or with the width of a decoder's row and its stream.
#[doc(hidden)]
#[macro_export]
macro_rules! __kind {
    (region) => { $crate::Region };
    ([mono_font]) => { $crate::__private::MonoFont<'static> };
    ([font $format:ident]) => { $crate::Font<$crate::format::$format> };
    ([delta ($format:ident $row:tt $stream:ident)]) => {
        $crate::DeltaAnimation<$crate::format::$format, $row, $crate::stream::$stream>
    };
    ($format:ident) => { $crate::Sprite<$crate::format::$format> };
    (($format:ident $row:tt $stream:ident)) => {
        $crate::Compressed<$crate::format::$format, $row, $crate::stream::$stream>
    };
}

/// A module of sprites or of their regions, and the modules inside it.
#[doc(hidden)]
#[macro_export]
macro_rules! __module {
    (
        { $($header:tt)* } { $($items:tt)* } $format:tt $constants:tt
        [$($palette:ident $palette_doc:tt [$($color:ident $hex:tt $r:tt $g:tt $b:tt $a:tt)*])*]
        ($([$($slice:ident [$($old_slice:ident)?] $slice_doc:tt $keys:tt)*])?)
        [$($child:tt)*]
        [$($table:ident $table_length:tt $table_bytes:tt [$($section:tt)?])*]
        $($atlas_doc:literal $atlas_format:tt $atlas:tt { $($regions:tt)* })?
    ) => {
        $($header)* {
            $($items)*
            $(
                $(#[unsafe(link_section = $section)])?
                static $table: [$crate::Rgba; $table_length] = $crate::__private::colors($table_bytes);
            )*
            $crate::__constants!($crate::__kind!($format), $constants);
            $($crate::__module! $child)*
            $(
                #[doc = $palette_doc]
                pub mod $palette {
                    $(
                        #[doc = $hex]
                        pub const $color: $crate::Rgba = $crate::Rgba::new($r, $g, $b, $a);
                    )*
                }
            )*
            $(
                /// The rectangles that the artist marked.
                pub mod slice {
                    $(
                        #[doc = $slice_doc]
                        pub const $slice: $crate::Slice = $crate::__private::slice $keys;
                        $(#[doc(hidden)] pub const $old_slice: $crate::Slice = $slice;)?
                    )*
                }
            )?
            $(
                #[doc = $atlas_doc]
                pub const ATLAS: $crate::__kind!($atlas_format) = $crate::__value! $atlas;

                $crate::__module! {
                    { #[doc = "Where each sprite is in `ATLAS`."] pub mod atlas } {} $($regions)* []
                }
            )?
        }
    };
}

/// A constant for each sprite and each frame group, and the ways to reach them all.
#[doc(hidden)]
#[macro_export]
macro_rules! __constants {
    ($kind:ty, (
        $count:tt [$($written:tt [$($path:tt)*])*] [$($old_written:tt $old_path:ident)*]
        [$($name:ident [$($old:ident)?] $doc:tt $value:tt)*]
        [$($group:ident [$($old_group:ident)?] $group_doc:tt $frame_count:tt [$($frame:ident)*])*]
        $([$(
            $animation:ident [$($old_animation:ident)?] $animation_doc:tt $direction:ident
            [$($duration:tt)*] $numbers:tt
        )*])?
    )) => {
        $(
            #[doc = $doc]
            pub const $name: $kind = $crate::__value! $value;
            $(#[doc(hidden)] pub const $old: $kind = $name;)?
        )*
        $(
            #[doc = $group_doc]
            pub const $group: [$kind; $frame_count] = [$($frame),*];
            $(#[doc(hidden)] pub const $old_group: [$kind; $frame_count] = $group;)?
        )*
        $(
            /// Each frame group with its timing.
            pub mod animation {
                $(
                    #[doc = $animation_doc]
                    pub const $animation: $crate::Animation<$kind> = $crate::__private::animation(
                        &super::$animation,
                        &[$($duration),*],
                        $crate::Direction::$direction,
                        $numbers,
                    );
                    $(#[doc(hidden)] pub const $old_animation: $crate::Animation<$kind> = $animation;)?
                )*
            }
        )?

        /// Every sprite, in source order.
        pub const ALL: [$kind; $count] = [$($($path)*),*];

        /// The names in the source, in the order of `ALL`.
        pub const NAMES: [&::core::primitive::str; $count] = [$($written),*];

        /// The sprite with this name in the source. Calling it at run time keeps them all.
        #[inline]
        #[must_use]
        pub const fn by_name(name: &::core::primitive::str) -> ::core::option::Option<$kind> {
            $(if $crate::__private::are_equal($old_written.as_bytes(), name.as_bytes()) {
                return ::core::option::Option::Some($old_path);
            })*
            $crate::__private::by_name(&NAMES, &ALL, name)
        }
    };
}
