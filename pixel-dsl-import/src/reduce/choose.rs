//! Chooses a palette: cuts, then rounds of k-means, with room kept for small accents.

use super::histogram::{Bin, Sum, histogram};
use super::{Color, cut::cut, nearest::Nearest, squared_distance};
use pixel_dsl_core::__private::sort_by_key;
use pixel_dsl_core::{Image, Rgba};

const ROUNDS: usize = 6;

/// A colour whose squared distance from every entry is over this is lost, however rare it is.
const ACCENT: i32 = 96 * 96;

/// At most `count` (1 or more) distinct opaque colours that stand well for the visible pixels of
/// all the images, in order of red, green and blue. If they have no more than that, exactly their
/// colours. Empty if nothing is visible.
pub fn choose_colors(images: &[&Image], count: usize) -> Vec<Rgba> {
    let bins = histogram(images, count);
    let mut colors = if bins.len() <= count {
        bins.iter().map(|bin| bin.color).collect()
    } else {
        quantize(&bins, count)
    };
    sort_by_key(&mut colors, |&it| it);
    colors.dedup();
    colors.into_iter().map(|[r, g, b]| Rgba::new(r as u8, g as u8, b as u8, 255)).collect()
}

fn quantize(bins: &[Bin], count: usize) -> Vec<Color> {
    let colors = refine(bins, cut(bins, count));
    // Under eight colours there are none to spare.
    let accents = lost_accents(bins, &colors, if count < 8 { 0 } else { count / 4 });
    if accents.is_empty() {
        return colors;
    }
    let mut colors = cut(bins, count - accents.len());
    colors.extend(accents);
    refine(bins, colors)
}

/// Up to `most` colours that are far from `colors` and from each other, the commonest first.
fn lost_accents(bins: &[Bin], colors: &[Color], most: usize) -> Vec<Color> {
    let mut nearest = Nearest::new(colors);
    let mut lost = bins.to_vec();
    lost.retain(|bin| squared_distance(bin.color, colors[nearest.find(bin.color)]) > ACCENT);
    let mut accents = Vec::new();
    while accents.len() < most
        && let Some(&accent) = lost.iter().max_by_key(|bin| bin.weight)
    {
        lost.retain(|bin| squared_distance(bin.color, accent.color) > ACCENT);
        accents.push(accent.color);
    }
    accents
}

/// Moves each colour to the mean of the pixels that are nearest to it.
fn refine(bins: &[Bin], mut colors: Vec<Color>) -> Vec<Color> {
    for round in 1..=ROUNDS {
        let mut nearest = Nearest::new(&colors);
        let mut sums = vec![Sum::default(); colors.len()];
        let mut commonest = vec![Bin { color: [0; 3], weight: 0 }; colors.len()];
        let mut rest = bins;
        while let [bin, after @ ..] = rest {
            let found = nearest.find(bin.color);
            sums[found].add(*bin);
            if bin.weight > commonest[found].weight {
                commonest[found] = *bin;
            }
            rest = after;
        }
        for (at, sum) in sums.iter().enumerate().filter(|(_, sum)| sum.weight > 0) {
            // A flat area keeps its very colour, so that dithering leaves it clean.
            let is_flat = round == ROUNDS && commonest[at].weight * 2 > sum.weight;
            colors[at] = if is_flat { commonest[at].color } else { sum.mean() };
        }
    }
    colors
}
