//! Pictures on several kinds of display, through their drivers. The manual quotes these functions.

#![no_std]

pub mod dma;
pub mod e_paper;
pub mod inks;
pub mod oled;
pub mod tft;
pub mod watch;
pub mod weather;
