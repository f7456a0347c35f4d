#include "core/hinting/bytecode.h"

#include "core/base/error.h"

#include <span>

namespace zigen {
namespace {

constexpr size_t longestShortPush = 8;
constexpr size_t longestPush = 255;
/// Fewer bytes than this between two words cost less as words than as a push of their own.
constexpr size_t shortestByteRun = 3;

bool fitsByte(int value)
{
    return value >= 0 && value <= 0xFF;
}

void appendPush(QByteArray& bytes, std::span<const int> values, bool words)
{
    if (values.size() <= longestShortPush) {
        bytes += static_cast<char>((words ? 0xB8 : 0xB0) + values.size() - 1);
    } else {
        bytes += static_cast<char>(words ? 0x41 : 0x40);
        bytes += static_cast<char>(values.size());
    }
    for (const int value : values) {
        if (words)
            bytes += static_cast<char>(value >> 8);
        bytes += static_cast<char>(value);
    }
}

size_t leadingBytes(std::span<const int> values)
{
    return std::ranges::find_if_not(values, fitsByte) - values.begin();
}

} // namespace

Bytecode& Bytecode::operator<<(Op op)
{
    flush();
    bytes_ += static_cast<char>(op);
    return *this;
}

Bytecode& Bytecode::operator<<(int value)
{
    if (!std::in_range<int16_t>(value))
        throw Error(Message::tr("An instruction cannot hold the number %1.").arg(value));
    waiting_.push_back(value);
    return *this;
}

Bytecode& Bytecode::operator<<(const QByteArray& assembled)
{
    flush();
    bytes_ += assembled;
    return *this;
}

QByteArray Bytecode::bytes()
{
    flush();
    return bytes_;
}

void Bytecode::flush()
{
    for (std::span<const int> rest = waiting_; !rest.empty();) {
        const auto next = rest.first(std::min(rest.size(), longestPush));
        size_t count = leadingBytes(next);
        const bool words = count == 0;
        while (words && count < next.size() && leadingBytes(next.subspan(count)) < shortestByteRun)
            ++count;
        appendPush(bytes_, next.first(count), words);
        rest = rest.subspan(count);
    }
    waiting_.clear();
}

} // namespace zigen
