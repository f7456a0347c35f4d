#pragma once

#include "tests/support/exchange_folder.h"

namespace zigen::test {

/// A command on a small file that asks for more than a limit allows.
struct Excess {
    QString name;
    QStringList command;
    /// A part of the message that refuses it.
    QString refusal;
};

std::vector<Excess> excessesIn(ExchangeFolder& folder);

} // namespace zigen::test
