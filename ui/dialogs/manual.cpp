#include "ui/dialogs/manual.h"

#include "ui/base/text.h"

#include <QAbstractTextDocumentLayout>
#include <QRegularExpression>
#include <QScrollBar>
#include <QTextBlock>
#include <QToolBar>
#include <QVBoxLayout>

namespace zigen::ui {
namespace {

// In pixels.
constexpr QSize manualSize(920, 680);
constexpr int widestPicture = 840;

/// As a link names a heading.
QString anchorOf(const QString& heading)
{
    return heading.toLower()
        .remove(QRegularExpression("[^\\w -]", QRegularExpression::UseUnicodePropertiesOption))
        .replace(' ', '-');
}

} // namespace

Manual::Manual(QWidget* parent) : QTextBrowser(parent)
{
    setAccessibleName(Text::tr("Manual"));
    setOpenExternalLinks(true);
    document()->setDocumentMargin(20);
}

QVariant Manual::loadResource(int type, const QUrl& name)
{
    QVariant loaded = QTextBrowser::loadResource(type, name);
    if (type != QTextDocument::ImageResource)
        return loaded;
    QImage picture = QImage::fromData(loaded.toByteArray());
    if (picture.width() > widestPicture) {
        picture = picture.scaledToWidth(qRound(widestPicture * devicePixelRatio()),
                                        Qt::SmoothTransformation);
        picture.setDevicePixelRatio(devicePixelRatio());
    }
    return picture;
}

void Manual::doSetSource(const QUrl& name, QTextDocument::ResourceType /*type*/)
{
    QTextBrowser::doSetSource(name, QTextDocument::MarkdownResource);
    heading_.clear();
    QTextBlock found;
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
        QTextBlockFormat format = block.blockFormat();
        if (format.headingLevel() == 0)
            continue;
        format.setTopMargin(18);
        format.setBottomMargin(8);
        QTextCursor(block).setBlockFormat(format);
        if (anchorOf(block.text()) == name.fragment()) {
            heading_ = block.text();
            found = block;
        }
    }
    if (found.isValid()) {
        const QRectF place = document()->documentLayout()->blockBoundingRect(found);
        // The page is laid out lazily, and until that is done it cannot be scrolled so far.
        verticalScrollBar()->setMaximum(qRound(document()->size().height()));
        verticalScrollBar()->setValue(qRound(place.top()));
    }
}

Manual& showManual(QWidget* parent, const QString& page)
{
    auto* manual = parent->findChild<Manual*>();
    if (!manual) {
        auto* frame = new QWidget(parent, Qt::Window);
        frame->setWindowTitle(Text::tr("Manual"));
        manual = new Manual(frame);
        auto* bar = new QToolBar;
        bar->addAction(Text::tr("Back"), manual, &Manual::backward);
        bar->addAction(Text::tr("Contents"), manual,
                       [manual] { manual->setSource(QUrl("qrc:/docs/manual.md")); });
        auto* layout = new QVBoxLayout(frame);
        layout->setContentsMargins({});
        layout->setMenuBar(bar);
        layout->addWidget(manual);
        frame->resize(manualSize);
    }
    manual->window()->show();
    manual->window()->raise();
    manual->setSource(QUrl("qrc:/docs/" + page));
    return *manual;
}

} // namespace zigen::ui
