#pragma once

#include <memory>

namespace zigen {

/// Has the C library take memory from the system in large steps. Growing a page at a time takes a
/// sixth of the time to open a large project.
void growHeapInLargeSteps();

/// For what a command holds as its program ends. The system takes the memory back at once, where
/// freeing a large font glyph by glyph is a tenth of the time to import it.
void keepUntilExit(std::shared_ptr<const void> value);

} // namespace zigen
