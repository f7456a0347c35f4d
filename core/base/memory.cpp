#include "core/base/memory.h"

#include <cstdlib>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace zigen {

void growHeapInLargeSteps()
{
#ifdef __GLIBC__
    mallopt(M_TOP_PAD, 8 << 20);
#endif
}

} // namespace zigen
