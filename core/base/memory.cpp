#include "core/base/memory.h"

#include <vector>

#include <cstdlib>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace zigen {

void growHeapInLargeSteps()
{
#ifdef __GLIBC__
    // A thread's heap is padded only when it is made, so this is the whole size of one.
    mallopt(M_TOP_PAD, 64 << 20);
#endif
}

void keepUntilExit(std::shared_ptr<const void> value)
{
    static auto& kept = *new std::vector<std::shared_ptr<const void>>;
    kept.push_back(std::move(value));
}

} // namespace zigen
