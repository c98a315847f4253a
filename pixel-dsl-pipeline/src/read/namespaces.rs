//! Gives each file its place among the modules.

use crate::model::Sheet;
use crate::model::namespace::{Namespace, Namespaces};
use crate::{Name, Report, Source};

/// For the files of a report that has opened `sources`.
pub(super) fn of_files(sources: &[Source<'_>], is_nested: bool, report: &Report) -> Namespaces {
    let mut files = Vec::new();
    for file in &report.files {
        let source = &sources[file.source];
        let path =
            if is_nested { [source.entry.folders, &[source.stem()]].concat() } else { Vec::new() };

        files.push(Namespace { path, is_single_picture: false });
    }
    Namespaces { files, is_nested }
}

/// A file with one picture and nothing else is that picture, under the file's name.
pub(super) fn find_single_pictures(Sheet { sprites, images, namespaces, .. }: &mut Sheet) {
    for of_file in sprites.chunk_by_mut(|a, b| a.place.file == b.place.file) {
        if let [sprite] = of_file
            && !matches!(sprite.name, Name::Numbered(..))
            && let namespace = &mut namespaces.files[sprite.place.file]
            && let Some(name) = namespace.path.last()
        {
            (sprite.name, namespace.is_single_picture) = (Name::Free(name.clone()), true);
        }
    }
    for image in images.iter().filter(|it| !it.tags.is_empty() || !it.slices.is_empty()) {
        namespaces.files[image.place.file].is_single_picture = false;
    }
}
