#pragma once
// A library that makes the disk seem full. Linked in or preloaded, it stands in front of the C
// library's writes. ZIGEN_TEST_FREE_BYTES sets the room that a program starts with.

/// How many more bytes regular files take before ENOSPC. Negative for no limit.
extern "C" void zigenSetFreeBytes(long bytes);
