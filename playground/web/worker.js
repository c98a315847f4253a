// Calls the WebAssembly, away from the page's thread. src/exports.rs is the other side.

onmessage = ({ data: { module, request, source } }) => {
  try {
    // A new instance each time gives back the memory of a large picture, and outlives a trap.
    const { memory, reserve_input, answer_input } = new WebAssembly.Instance(module).exports;
    const json = new TextEncoder().encode(JSON.stringify(request));
    const input = reserve_input(json.length + source.length) >>> 0;
    new Uint8Array(memory.buffer).set(json, input);
    new Uint8Array(memory.buffer).set(source, input + json.length);

    const output = answer_input(json.length) >>> 0;
    const lengths = new DataView(memory.buffer, output);
    const jsonEnd = output + 8 + lengths.getUint32(0, true);
    const reply = JSON.parse(new TextDecoder().decode(memory.buffer.slice(output + 8, jsonEnd)));
    const bytes = memory.buffer.slice(jsonEnd, jsonEnd + lengths.getUint32(4, true));
    postMessage({ ...reply, bytes }, [bytes]);
  } catch (error) {
    postMessage({ failure: `the pipeline stopped (${error.message}); try a smaller picture` });
  }
};
