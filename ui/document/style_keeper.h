#pragma once

#include "core/analysis/analysis_choices.h"
#include "ui/document/document.h"

#include <QFuture>
#include <QTimer>

namespace zigen::ui {

/// A font's style, once it has been measured.
class StyleFuture {
public:
    using Outcome = std::variant<FontStyle, QString>;

    StyleFuture() = default;
    explicit StyleFuture(QFuture<Outcome> future) : future_(std::move(future)) {}

    /// Waits, so it is for workers. Throws what the measuring threw.
    FontStyle get() const;

private:
    QFuture<Outcome> future_;
};

/// Keeps the font's style measured: at once when its info changes, and soon after other edits.
class StyleKeeper : public QObject {
    Q_OBJECT

public:
    explicit StyleKeeper(const Document& document);

    const StyleFuture& future() const { return future_; }

signals:
    void changed();

private:
    void measure();

    const Document& document_;
    FontInfo measuredInfo_;
    StyleFuture future_;
    QTimer pause_;
};

} // namespace zigen::ui
