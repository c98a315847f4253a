//! Catch the coins and dodge the bat. The arrow keys move, and Space jumps.

use assets::FONT;
use assets::art::{self, atlas::bat, atlas::slime, atlas::world};
use macroquad::prelude::*;
use pixel_dsl::{Animation, FrameBuffer, Region, Rgba, Slice};

const WORLD: Vec2 = vec2(160.0, 90.0);
const FLOOR: f32 = WORLD.y - world::GROUND.height as f32;

fn upload() -> Texture2D {
    let mut bytes = vec![0; art::ATLAS.decoded_len()];
    art::ATLAS.decode_into(&mut bytes).expect("the buffer has that length");
    let (width, height) = (art::ATLAS.width() as u16, art::ATLAS.height() as u16);
    let texture = Texture2D::from_rgba8(width, height, &bytes);
    texture.set_filter(FilterMode::Nearest);
    texture
}

fn text_texture(text: &str) -> Texture2D {
    let (width, height) = (FONT.text_width(text), FONT.line_height());
    let mut bytes = vec![0; (width * height * 4) as usize];
    let mut frame = FrameBuffer::new(&mut bytes, width).expect("the text is not empty");
    frame.draw_text(&FONT, text, 0, 0, Rgba::new(255, 255, 255, 255));
    let texture = Texture2D::from_rgba8(width as u16, height as u16, &bytes);
    texture.set_filter(FilterMode::Nearest);
    texture
}

fn draw(atlas: &Texture2D, sprite: Region, at: Vec2, flip_x: bool) {
    let source = Some(Rect { x: sprite.x as f32, y: sprite.y as f32, ..bounds(sprite, at) });
    let params = DrawTextureParams { source, flip_x, ..Default::default() };
    draw_texture_ex(atlas, at.x.round(), at.y.round(), WHITE, params);
}

fn bounds(sprite: Region, at: Vec2) -> Rect {
    Rect::new(at.x, at.y, sprite.width as f32, sprite.height as f32)
}

fn now() -> u32 {
    (get_time() * 1000.0) as u32
}

/// Where a slice is in the frame that an animation shows, if it is there.
fn hit_box(slice: Slice, animation: Animation<Region>, time: u32, at: Vec2) -> Option<Rect> {
    let Slice { x, y, width, height, .. } =
        slice.at(animation.first_frame() + animation.play_index(time))?;
    Some(Rect::new(at.x + x as f32, at.y + y as f32, width as f32, height as f32))
}

#[derive(Default)]
struct Game {
    slime: Vec2,
    rise: f32,
    faces_left: bool,
    coin: Vec2,
    bat: Vec2,
    score: u32,
    hurt_at: Option<u32>,
}

impl Game {
    /// The slime's animation and the time in it. `HURT` plays once.
    fn pose(&self) -> (Animation<Region>, u32) {
        match self.hurt_at.map(|start| now() - start) {
            Some(time) if !slime::animation::HURT.has_ended(time) => (slime::animation::HURT, time),
            _ => (slime::animation::IDLE, now()),
        }
    }

    fn step(&mut self, seconds: f32) {
        let run = f32::from(is_key_down(KeyCode::Right)) - f32::from(is_key_down(KeyCode::Left));
        let body = bounds(slime::SLIME_0, self.slime);
        if run != 0.0 {
            self.faces_left = run < 0.0;
        }
        if is_key_down(KeyCode::Space) && body.bottom() >= FLOOR {
            self.rise = 150.0;
        }
        self.rise = (self.rise - 350.0 * seconds).max(-150.0);
        self.slime.x = (body.x + run * 60.0 * seconds).clamp(0.0, WORLD.x - body.w);
        self.slime.y = (body.y - self.rise * seconds).min(FLOOR - body.h);

        let time = get_time() as f32;
        self.bat = vec2(75.0 + 72.0 * (time * 0.6).cos(), FLOOR - 22.0 + 14.0 * (time * 2.3).sin());
        // A slime that is hurt has no hit box.
        let (pose, time) = self.pose();
        let ours = hit_box(art::slime::slice::HIT_BOX, pose, time, self.slime);
        let theirs = hit_box(art::bat::slice::HIT_BOX, bat::animation::IDLE, now(), self.bat);
        if ours.zip(theirs).is_some_and(|(ours, theirs)| ours.overlaps(&theirs)) {
            (self.score, self.hurt_at) = (0, Some(now()));
        }
        if body.overlaps(&bounds(world::COIN_0, self.coin)) {
            self.score += 1;
            self.coin = vec2(rand::gen_range(0.0, 150.0), FLOOR - rand::gen_range(8.0, 40.0));
        }
    }

    fn draw(&self, atlas: &Texture2D) {
        clear_background(art::world::meadow::SKY.to_array().into());
        draw(atlas, world::CLOUD, vec2(30.0, 18.0), false);
        draw(atlas, world::CLOUD, vec2(108.0, 9.0), true);
        for x in (0..WORLD.x as u32).step_by(world::GROUND.width as usize) {
            draw(atlas, world::GROUND, vec2(x as f32, FLOOR), false);
        }
        for point in 0..self.score {
            draw(atlas, world::COIN_0, vec2(2.0 + 8.0 * point as f32, 2.0), false);
        }
        draw(atlas, world::animation::COIN.frame_at(now()), self.coin, false);
        draw(atlas, bat::animation::IDLE.frame_at(now()), self.bat, false);
        let (pose, time) = self.pose();
        draw(atlas, pose.play(time), self.slime, self.faces_left);
    }
}

fn window() -> Conf {
    let window_title = "Arrows move, Space jumps".into();
    Conf { window_title, window_width: 960, window_height: 540, ..Default::default() }
}

#[macroquad::main(window)]
async fn main() {
    let (atlas, hint) = (upload(), text_texture("Catch the coins!"));
    let camera = Camera2D { target: WORLD / 2.0, zoom: 2.0 / WORLD, ..Default::default() };
    let mut game = Game { coin: vec2(40.0, FLOOR - 8.0), ..Default::default() };
    while !is_key_pressed(KeyCode::Escape) {
        game.step(get_frame_time().min(0.05));
        set_camera(&camera);
        game.draw(&atlas);
        if game.score == 0 {
            draw_texture(&hint, 2.0, 2.0, DARKBLUE);
        }
        next_frame().await;
    }
}
