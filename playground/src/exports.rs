//! What JavaScript calls. Rust owns both buffers and never follows a pointer from outside.

#![expect(unsafe_code, reason = "an export needs `no_mangle`; there is no unsafe block")]

use std::cell::RefCell;

thread_local! {
    static INPUT: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) };
    static OUTPUT: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) };
}

/// Makes room for a request and the source after it, and gives its address.
#[unsafe(no_mangle)]
extern "C" fn reserve_input(length: usize) -> *mut u8 {
    INPUT.with_borrow_mut(|input| {
        *input = vec![0; length];
        input.as_mut_ptr()
    })
}

/// Gives the address of the reply: the lengths of its JSON and its bytes as little-endian `u32`s,
/// and then both. It is valid until the next call.
#[unsafe(no_mangle)]
extern "C" fn answer_input(request_length: usize) -> *const u8 {
    let input = INPUT.take();
    let (request, source) = input.split_at(request_length);
    let reply = crate::answer(request, source);
    let json = reply.json.to_string();
    let lengths = [json.len(), reply.bytes.len()].map(|length| (length as u32).to_le_bytes());
    OUTPUT.set([lengths.as_flattened(), json.as_bytes(), &reply.bytes].concat());
    OUTPUT.with_borrow(|output| output.as_ptr())
}
