#pragma once
// https://www.w3.org/TR/selectors-4/

#include "core/base/xml.h"

#include <QStringList>
#include <functional>
#include <optional>

namespace zigen {

/// An element with its place in the tree.
struct CssNode {
    const XmlElement& element;
    const CssNode* parent = nullptr;
};

/// Counts the steps of matching, which a file could otherwise make endless. Throws when it is
/// spent.
class CssBudget {
public:
    void spend();

private:
    size_t steps_ = 0;
};

struct CssSelector {
    std::function<bool(const CssNode&, CssBudget&)> matches;
    int specificity = 0;
};

/// Of a list with commas. Empty if any of it is not understood, since a browser then drops the
/// rule.
std::vector<CssSelector> parseSelectors(const QString& text);

/// The first of `marks` from `from` on that is outside strings and brackets, or the text's length.
qsizetype findOutsideBrackets(QStringView text, QStringView marks, qsizetype from = 0);

/// Trimmed.
QStringList splitOutsideBrackets(QStringView text, QStringView marks);

} // namespace zigen
