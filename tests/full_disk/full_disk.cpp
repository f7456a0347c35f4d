#include "tests/full_disk/full_disk.h"

#include <atomic>
#include <cerrno>
#include <cstdlib>
#include <dlfcn.h>
#include <sys/stat.h>

namespace {

std::atomic<long>& freeBytes()
{
    static const char* const given = std::getenv("ZIGEN_TEST_FREE_BYTES");
    static std::atomic<long> bytes = given ? std::strtol(given, nullptr, 10) : -1;
    return bytes;
}

bool fits(int file, size_t count)
{
    struct stat status {};
    if (freeBytes() < 0 || file <= 2 || fstat(file, &status) != 0 || !S_ISREG(status.st_mode))
        return true;
    const long left = freeBytes() - static_cast<long>(count);
    freeBytes() = left < 0 ? 0 : left;
    if (left < 0)
        errno = ENOSPC;
    return left >= 0;
}

template <typename Function>
Function* original(const char* name)
{
    return reinterpret_cast<Function*>(dlsym(RTLD_NEXT, name));
}

} // namespace

extern "C" void zigenSetFreeBytes(long bytes)
{
    freeBytes() = bytes;
}

extern "C" ssize_t write(int file, const void* data, size_t count)
{
    static auto* const real = original<decltype(write)>("write");
    return fits(file, count) ? real(file, data, count) : -1;
}

extern "C" ssize_t pwrite64(int file, const void* data, size_t count, off64_t offset)
{
    static auto* const real = original<decltype(pwrite64)>("pwrite64");
    return fits(file, count) ? real(file, data, count, offset) : -1;
}
