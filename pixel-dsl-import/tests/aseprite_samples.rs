//! Holds the decoder against pictures that Aseprite exported.

use pixel_dsl_import::aseprite::decode;
use std::{env, fs, io::Cursor, path::PathBuf};

fn seen(color: [u8; 4]) -> [u8; 4] {
    if color[3] == 0 { [0; 4] } else { color }
}

#[test]
#[ignore = "needs ASEPRITE_SAMPLES: a folder of .aseprite files beside NAME.png or NAME_01.png"]
fn frames_equal_their_exported_pictures() {
    let folder = PathBuf::from(env::var_os("ASEPRITE_SAMPLES").unwrap());
    let mut pictures = 0;
    for path in fs::read_dir(&folder).unwrap().map(|entry| entry.unwrap().path()) {
        let stem = path.file_stem().unwrap().to_str().unwrap();
        match path.extension().and_then(|extension| extension.to_str()) {
            Some("aseprite") => drop(decode(&fs::read(&path).unwrap()).expect(stem)),
            Some("png") => {
                let (name, number) = stem
                    .rsplit_once('_')
                    .and_then(|(name, number)| Some((name, number.parse::<usize>().ok()?)))
                    .unwrap_or((stem, 1));
                let art = decode(&fs::read(folder.join(format!("{name}.aseprite"))).unwrap());
                let art = art.expect(stem);
                let image = art.frames[number - 1].picture.clone().into_colors();

                let mut decoder = png::Decoder::new(Cursor::new(fs::read(&path).unwrap()));
                decoder.set_transformations(png::Transformations::ALPHA);
                let mut reader = decoder.read_info().unwrap();
                let mut data = vec![0; reader.output_buffer_size().unwrap()];
                let info = reader.next_frame(&mut data).unwrap();
                assert_eq!((image.width(), image.height()), (info.width, info.height), "{stem}");
                let theirs = data.chunks(info.color_type.samples());
                for (at, (&ours, theirs)) in
                    image.data().as_chunks().0.iter().zip(theirs).enumerate()
                {
                    let theirs = match *theirs {
                        [grey, alpha] => [grey, grey, grey, alpha],
                        _ => theirs.try_into().unwrap(),
                    };
                    assert_eq!(seen(ours), seen(theirs), "{stem}, pixel {at}");
                }
                pictures += 1;
            }
            _ => {}
        }
    }
    assert!(pictures > 0);
}
