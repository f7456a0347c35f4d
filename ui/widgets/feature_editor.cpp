#include "ui/widgets/feature_editor.h"

#include "core/formats/features/feature_text.h"
#include "ui/style/theme.h"

#include <QPainter>
#include <QScrollBar>
#include <QSyntaxHighlighter>

namespace zigen::ui {
namespace {

/// In pixels.
constexpr int gutterPadding = 6;

class FeatureHighlighter : public QSyntaxHighlighter {
public:
    explicit FeatureHighlighter(QPlainTextEdit& editor)
        : QSyntaxHighlighter(editor.document()), editor_(editor)
    {
    }

protected:
    void highlightBlock(const QString& line) override
    {
        static const QSet<QString> blockWords{
            "feature", "featureNames", "include",  "language", "languagesystem",
            "name",    "script",       "subtable", "table",    "useExtension"};
        const Colours colours(editor_.palette());
        int at = 0;
        for (const auto& [lead, word] : featureTokens(line)) {
            setFormat(at, static_cast<int>(lead.size()), colours.faintInk);
            at += static_cast<int>(lead.size());
            const int size = static_cast<int>(word.size());
            if (word.startsWith('@'))
                setFormat(at, size, colours.guide);
            else if (blockWords.contains(word) || isFeatureKeyword(word) ||
                     startsGlyphStatement(word))
                setFormat(at, size, colours.accent);
            else if (!word.isEmpty() &&
                     (word[0].isDigit() || QStringView(u"<\"-").contains(word[0])))
                setFormat(at, size, colours.horizontal);
            at += size;
        }
    }

private:
    QPlainTextEdit& editor_;
};

} // namespace

FeatureEditor::FeatureEditor() : gutter_(new QWidget(this))
{
    setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    setLineWrapMode(NoWrap);
    setUndoRedoEnabled(false);
    setTabStopDistance(4 * fontMetrics().horizontalAdvance(' '));
    new FeatureHighlighter(*this);
    gutter_->installEventFilter(this);
    connect(this, &QPlainTextEdit::blockCountChanged, this, &FeatureEditor::fitGutter);
    connect(this, &QPlainTextEdit::updateRequest, gutter_, qOverload<>(&QWidget::update));
}

void FeatureEditor::replaceText(const QString& text)
{
    const int position = textCursor().position();
    const int scroll = verticalScrollBar()->value();
    setPlainText(text);
    QTextCursor cursor = textCursor();
    cursor.setPosition(std::min(position, document()->characterCount() - 1));
    setTextCursor(cursor);
    verticalScrollBar()->setValue(scroll);
}

void FeatureEditor::markFault(int line)
{
    fault_ = std::min(line, blockCount());
    QList<QTextEdit::ExtraSelection> marks;
    if (fault_ > 0) {
        QTextEdit::ExtraSelection& mark = marks.emplace_back();
        mark.cursor = QTextCursor(document()->findBlockByNumber(fault_ - 1));
        mark.format.setBackground(withAlpha(Colours(palette()).warning, 60));
        mark.format.setProperty(QTextFormat::FullWidthSelection, true);
    }
    setExtraSelections(marks);
}

void FeatureEditor::goToLine(int line)
{
    setTextCursor(
        QTextCursor(document()->findBlockByNumber(std::clamp(line, 1, blockCount()) - 1)));
    centerCursor();
    setFocus();
}

bool FeatureEditor::event(QEvent* event)
{
    if (event->type() != QEvent::ShortcutOverride)
        return QPlainTextEdit::event(event);
    const auto* key = dynamic_cast<QKeyEvent*>(event);
    const bool isUndo = key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo);
    const bool isHandled = !isUndo && QPlainTextEdit::event(event);
    if (!event->isAccepted() && key->key() != Qt::Key_Shift)
        emit yielding();
    return isHandled;
}

bool FeatureEditor::eventFilter(QObject* watched, QEvent* event)
{
    if (watched == gutter_ && event->type() == QEvent::Paint)
        paintGutter();
    return QPlainTextEdit::eventFilter(watched, event);
}

void FeatureEditor::resizeEvent(QResizeEvent* event)
{
    QPlainTextEdit::resizeEvent(event);
    fitGutter();
}

void FeatureEditor::focusOutEvent(QFocusEvent* event)
{
    emit yielding();
    QPlainTextEdit::focusOutEvent(event);
}

void FeatureEditor::fitGutter()
{
    const int width = fontMetrics().horizontalAdvance(QString::number(std::max(blockCount(), 99))) +
                      2 * gutterPadding;
    setViewportMargins(width, 0, 0, 0);
    gutter_->setGeometry(QRect(contentsRect().topLeft(), QSize(width, viewport()->height())));
}

void FeatureEditor::paintGutter()
{
    QPainter painter(gutter_);
    const Colours colours(palette());
    painter.fillRect(gutter_->rect(), colours.desk);
    for (QTextBlock block = firstVisibleBlock(); block.isValid(); block = block.next()) {
        const QRectF line = blockBoundingGeometry(block).translated(contentOffset());
        if (line.top() > gutter_->height())
            break;
        painter.setPen(block.blockNumber() + 1 == fault_ ? colours.warning : colours.faintInk);
        painter.drawText(QRectF(0, line.top(), gutter_->width() - gutterPadding, line.height()),
                         Qt::AlignRight, QString::number(block.blockNumber() + 1));
    }
}

} // namespace zigen::ui
