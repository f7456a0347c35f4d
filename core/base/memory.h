#pragma once

namespace zigen {

/// Has the C library take memory from the system in large steps. Growing a page at a time takes a
/// sixth of the time to open a large project.
void growHeapInLargeSteps();

} // namespace zigen
