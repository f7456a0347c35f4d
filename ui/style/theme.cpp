#include "ui/style/theme.h"

#include "ui/base/text.h"
#include "ui/style/description_font.h"

#include <QApplication>
#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QPixmapCache>
#include <QStyle>
#include <QSvgRenderer>

namespace zigen::ui {
namespace {

class PaletteIconEngine : public QIconEngine {
public:
    explicit PaletteIconEngine(QString name) : name_(std::move(name)) {}

    QIconEngine* clone() const override { return new PaletteIconEngine(name_); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override
    {
        painter->drawPixmap(
            rect, pixmap(rect.size() * painter->device()->devicePixelRatio(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override
    {
        const QString colour =
            QApplication::palette()
                .color(mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active,
                       QPalette::ButtonText)
                .name();
        const QString key = QString("icon %1 %2 %3").arg(name_, colour).arg(size.width());
        QPixmap picture;
        QFile file(":/icons/" + name_ + ".svg");
        if (QPixmapCache::find(key, &picture) || !file.open(QIODevice::ReadOnly))
            return picture;
        picture = QPixmap(size);
        picture.fill(Qt::transparent);
        QPainter painter(&picture);
        QSvgRenderer(file.readAll().replace("currentColor", colour.toLatin1())).render(&painter);
        painter.end();
        QPixmapCache::insert(key, picture);
        return picture;
    }

private:
    QString name_;
};

QPalette paletteOf(bool dark)
{
    const auto pick = [dark](QRgb light, QRgb night) { return QColor(dark ? night : light); };
    QPalette palette(pick(0xf1f1f0, 0x42454a), pick(0xf1f1f0, 0x37393d));
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, pick(0x1c1d1f, 0xe6e6e4));
        palette.setColor(QPalette::Disabled, role, pick(0xa4a5a7, 0x75777b));
    }
    palette.setColor(QPalette::Base, pick(0xffffff, 0x1e1f22));
    palette.setColor(QPalette::AlternateBase, pick(0xf6f6f5, 0x26282b));
    palette.setColor(QPalette::ToolTipBase, pick(0xffffff, 0x1e1f22));
    palette.setColor(QPalette::PlaceholderText, pick(0x6f7175, 0x9a9ca0));
    palette.setColor(QPalette::Highlight, pick(0x2b6fd6, 0x3f7fe0));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, pick(0x1f5fc0, 0x7fb0ff));
    palette.setColor(QPalette::Mid, pick(0xbfc0c0, 0x4c4e53));
    return palette;
}

} // namespace

void applyAppearance(Appearance appearance)
{
    static const QString systemStyle = QApplication::style()->name();
    const bool own = appearance != Appearance::System;
    // Other styles draw in their own colours, whatever the palette.
    if (const QString style = own ? "fusion" : systemStyle; QApplication::style()->name() != style)
        QApplication::setStyle(style);
    QApplication::setPalette(own ? paletteOf(appearance == Appearance::Dark) : QPalette());
}

Colours::Colours(const QPalette& palette)
    : paper(palette.color(QPalette::Active, QPalette::Base)),
      ink(palette.color(QPalette::Active, QPalette::Text))
{
    const bool dark = paper.lightness() < ink.lightness();
    const auto towardInk = [&](float share) {
        return QColor::fromRgbF(std::lerp(paper.redF(), ink.redF(), share),
                                std::lerp(paper.greenF(), ink.greenF(), share),
                                std::lerp(paper.blueF(), ink.blueF(), share));
    };
    const auto pick = [dark](QRgb light, QRgb night) { return QColor(dark ? night : light); };
    desk = towardInk(0.035F);
    faintRule = towardInk(0.12F);
    rule = towardInk(0.33F);
    radical = towardInk(0.38F);
    faintInk = towardInk(0.62F);
    accent = pick(0x1f66d0, 0x6aa5ff);
    guide = pick(0x0f9490, 0x3cc4be);
    warning = pick(0xd23b2b, 0xff7b6b);
    horizontal = pick(0xd2571a, 0xff9752);
    vertical = pick(0x1f66d0, 0x6aa5ff);
}

QColor withAlpha(QColor colour, int alpha)
{
    colour.setAlpha(alpha);
    return colour;
}

QColor labelColour(const QString& value)
{
    const auto part = [&](int index) {
        return qBound(0.0F, value.section(',', index, index).toFloat(), 1.0F);
    };
    return QColor::fromRgbF(part(0), part(1), part(2));
}

QColor statusColour(GlyphStatus status)
{
    constexpr std::array<QRgb, 5> colours{0, 0xe0564a, 0xeda32b, 0x8f6bdc, 0x3fa95c};
    return status == GlyphStatus::None ? QColor() : QColor(colours.at(static_cast<size_t>(status)));
}

void preferFontsOf(const QString& language)
{
    const QString region =
        QMap<QString, QString>{{"zh_TW", "TC"}, {"ja", "JP"}}.value(language, "SC");
    QFont font = QApplication::font();
    font.setFamilies({font.family(), descriptionFamily(), "Noto Sans CJK " + region,
                      "Source Han Sans " + region});
    QApplication::setFont(font);
}

QString statusName(GlyphStatus status)
{
    const std::array names{Text::tr("No status"), Text::tr("Draft"), Text::tr("In progress"),
                           Text::tr("To review"), Text::tr("Done")};
    return names.at(static_cast<size_t>(status));
}

QIcon statusIcon(GlyphStatus status)
{
    QPixmap dot(48, 48);
    dot.fill(Qt::transparent);
    QPainter painter(&dot);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(status == GlyphStatus::None ? QPen(Qt::gray, 3) : QPen(Qt::NoPen));
    if (status != GlyphStatus::None)
        painter.setBrush(statusColour(status));
    painter.drawEllipse(8, 8, 32, 32);
    painter.end();
    return dot;
}

QIcon icon(const QString& name)
{
    return QIcon(new PaletteIconEngine(name));
}

} // namespace zigen::ui
