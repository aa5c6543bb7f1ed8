package org.outlast.formats.write.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outlast.formats.write.html.Gallery.of;

import java.io.StringReader;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.outlast.core.chart.Axis;
import org.outlast.core.chart.Marker;
import org.outlast.core.chart.Series;
import org.outlast.core.chart.XyChart;
import org.outlast.core.io.Results;
import org.outlast.core.report.Report;
import org.outlast.formats.write.Samples;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class HtmlReportWriterTest {
    private static final Axis UNIT = Axis.probability("p");

    private static String page(Results results) {
        return Samples.write(new HtmlReportWriter(), results);
    }

    private static List<Node> nodes(String page, String path) throws Exception {
        Node document = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(page)));
        NodeList found =
                (NodeList) XPathFactory.newInstance().newXPath().evaluate(path, document, XPathConstants.NODESET);
        return IntStream.range(0, found.getLength()).mapToObj(found::item).toList();
    }

    private static List<String> select(String page, String path) throws Exception {
        return nodes(page, path).stream().map(Node::getTextContent).toList();
    }

    private static List<String> paths(Series series) throws Exception {
        return select(Gallery.page(Gallery.xy("c", UNIT, UNIT, series)), "//g[starts-with(@class, 'series')]//@d");
    }

    @Test
    void answersComeFirstWithTheirWarnings() throws Exception {
        String page = page(Samples.several());
        assertThat(page)
                .containsSubsequence(
                        "New outlasts Old.",
                        "The pumps wear out.",
                        "<figure",
                        "<table",
                        "Tied failures",
                        "It needs three causes.",
                        "How the file was read",
                        "outlast run pumps.csv");
        assertThat(select(page, "//section[@id='answers']//li[@class='warning']"))
                .containsExactly(
                        "Warning about the input: Two incomplete rows were dropped.",
                        "Warning: Few units failed.",
                        "Warning for broken: It has a defect.");
    }

    @Test
    void loadsNothingAndEveryLinkIsWithinThePage() throws Exception {
        for (Results results : Samples.all()) {
            String page = page(results);
            assertThat(page).doesNotContain("<script", "<link", "src=", "url(", "@import", "://");
            assertThat(select(page, "//@id").stream().map(id -> "#" + id))
                    .doesNotHaveDuplicates()
                    .containsAll(select(page, "//@href"));
        }
    }

    @Test
    void labelsNeverBecomeMarkup() throws Exception {
        String label = "</title></svg><b a=\"1\" c='2'>&amp;<!-- ]]>";
        String page = page(Samples.labelled(label));
        String plain = page(Samples.labelled("x".repeat(label.length())));
        assertThat(nodes(page, "//* | //@*").stream().map(Node::getNodeName).toList())
                .isEqualTo(nodes(plain, "//* | //@*").stream()
                        .map(Node::getNodeName)
                        .toList());
        assertThat(select(page, "//td")).contains(label);
    }

    @Test
    void drawsEachShapeWhereItsValuesSay() throws Exception {
        // Both axes run from 0 to 1 over 2,000 units, and y points down.
        double[] x = of(0, 0.25, 1);
        double[] y = of(1, 0.5, 0.1);
        assertThat(paths(Series.line("s", x, y))).containsExactly("M0 0l500 1000l1500 800");
        assertThat(paths(Series.steps("s", x, y))).containsExactly("M0 0h500v1000h1500v800");
        assertThat(paths(Series.band("s", of(0, 1), of(0, 0.5), of(0.5, 1))))
                .containsExactly("M0 2000l2000 -1000v-1000l-2000 1000z", "M0 2000l2000 -1000M0 1000l2000 -1000");
        assertThat(paths(Series.stepBand("s", x, of(0.5, 0, 0), of(1, 0.5, 0.5)))
                        .get(0))
                .isEqualTo("M0 1000h500v1000h1500v-1000h-1500v-1000h-500z");
        assertThat(paths(Series.bars("s", of(0.25, 0.75), of(0.5, 1))))
                .containsExactly("M0 2000v-1000h1000v1000M1000 2000v-2000h1000v2000");
    }

    @Test
    void placesPointsMarkersAndIntervals() throws Exception {
        String page = Gallery.page(new XyChart(
                "c",
                "C",
                "",
                UNIT,
                UNIT,
                List.of(Series.points("s", of(0.125), of(0.9))),
                List.of(Marker.atX(0.3, "Decided"), Marker.atY(0.25, "Level"))));
        assertThat(select(page, "//div[@class='plot']//circle/@*[starts-with(name(), 'c')]"))
                .containsExactly("point", "12.5%", "10%");
        assertThat(select(
                        page, "//div[@class='plot']//line[contains(@class, 'marker')]/@*[name()='x1' or name()='y1']"))
                .containsExactly("30%", "75%");
        assertThat(select(page, "//ul[@class='legend']/li")).containsExactly("s", "Decided", "Level");
        assertThat(select(page(Samples.several()), "//line[@class='span']/@*[starts-with(name(), 'x')]"))
                .containsExactly("10%", "30%", "60%", "90%");
    }

    @Test
    void breaksALineAtValuesOffTheScaleAndSaysSo() throws Exception {
        Series series = Series.line("s", of(0, 0.25, 0.5, 0.75, 1), of(1, 1, 0, 1, 1));
        String page = Gallery.page(Gallery.xy("c", UNIT, Axis.log("y"), series));
        assertThat(select(page, "//div[@class='plot']//@d")).containsExactly("M0 1000h500M1500 1000h500");
        assertThat(page).contains("Left out: 1 point that this scale cannot show.");
    }

    @Test
    void givesCrowdedSubjectsAPanelEach() throws Exception {
        assertThat(select(Gallery.page(Gallery.survival("c", 2, 5)), "//div[@class='plot']//g[title]/@class"))
                .containsExactly("series c0 d0", "series c0 d0", "series c1 d0", "series c1 d1");
        assertThat(select(Gallery.page(Gallery.survival("c", 12, 5)), "//p[@class='subject']"))
                .hasSize(12);
        assertThat(Gallery.page(Gallery.survival("c", 1_000, 5))).contains("Only the first 24 of 1,000 panels");
    }

    @Test
    void panelsShareTheirAxesUnlessThatFlattensThem() throws Exception {
        Series[] series = IntStream.range(0, 7)
                .mapToObj(i ->
                        Series.line("s", of(0, 1), of(0, i == 0 ? 1 : 0.01)).about("Group " + i))
                .toArray(Series[]::new);
        String heights = "//div[@class='plot']//@d";
        String free = Gallery.page(Gallery.xy("c", UNIT, Axis.fromZero("Density"), series));
        assertThat(free).contains("Each panel has its own scales.");
        assertThat(select(free, heights)).hasSize(7).containsOnly("M0 800l800 -777"); // 800 / 1.03, for the margin
        String fixed = Gallery.page(Gallery.xy("c", UNIT, UNIT, series));
        assertThat(fixed).doesNotContain("own scales");
        assertThat(select(fixed, heights)).startsWith("M0 800l800 -800", "M0 800l800 -8");
    }

    private static String survivalFallingTo(double least) {
        double[] times = {0, 10, 20, 21};
        Series band = Series.stepBand("s", times, new double[] {0.99, least, 0, 0}, new double[] {1, 0.99, 0.99, 0.99});
        return Gallery.page(Gallery.xy("survival", Axis.fromZero("t"), UNIT, band));
    }

    @Test
    void enlargesSurvivalThatStaysNearOne() throws Exception {
        String ticks = "//text[@class='y']";
        assertThat(survivalFallingTo(0.95)).contains("The scale is enlarged");
        assertThat(select(survivalFallingTo(0.95), ticks)).contains("1", "0.96").doesNotContain("0");
        assertThat(survivalFallingTo(0.5)).doesNotContain("The scale is enlarged");
        assertThat(select(survivalFallingTo(0.5), ticks)).contains("1", "0");
    }

    private static String marked(Marker... markers) {
        return Gallery.page(new XyChart("marked", "Marked", "", UNIT, UNIT, List.of(), List.of(markers)));
    }

    @Test
    void namesMarkersOnThePlotUnlessTheyWouldCollide() throws Exception {
        String onPlot = "//g[@class='names wide']/text";
        Marker level = Marker.atY(0.5, "Level");
        assertThat(select(marked(Marker.atX(0.2, "Early"), Marker.atX(0.8, "Late"), level), onPlot))
                .containsExactly("Early", "Late", "Level");
        String crowded = marked(Marker.atX(0.2, "Early"), Marker.atX(0.21, "Late"), level);
        assertThat(select(crowded, onPlot)).containsExactly("Level");
        assertThat(select(crowded, "//ul[@class='legend']/li[not(@class)]/span"))
                .containsExactly("Early", "Late");
    }

    @Test
    void awkwardChartsHaveFiniteCoordinates() {
        assertThat(Gallery.page(Gallery.awkward()))
                .contains("No points to draw")
                .doesNotContain("NaN", "Infinity")
                .doesNotContainPattern("\"(-[\\d.]+|\\d{4,}[.\\d]*)%\"");
    }

    @Test
    void staysSmallWithManyPointsAndRows() {
        double[] x = Gallery.range(100_000, 1);
        Random random = new Random(4);
        Report report = Report.builder("Many.")
                .table(Samples.path(100_000))
                .chart(Gallery.survival("steps", 1, 100_000))
                .chart(Gallery.linear(
                        "cloud", Series.points("Cloud", x, Gallery.map(x, ignored -> random.nextDouble()))))
                .build();
        assertThat(page(Samples.one(report)))
                .hasSizeLessThan(250_000)
                .contains("50 of 100,000 rows, evenly spread.", "--format csv --table path", "small: 98,000 points.");
    }

    @Test
    void staysSmallWithManyStrata() {
        assertThat(page(Samples.strata(5_000)))
                .hasSizeLessThan(300_000)
                .contains("The first 500 of 5,000 rows.", "Only the first 24 of 5,000 strata");
        Report heavy =
                Report.builder("Heavy.").chart(Gallery.survival("c", 24, 200)).build();
        assertThat(page(Samples.strata(Collections.nCopies(24, heavy))))
                .hasSizeLessThan(900_000)
                .containsPattern("Only the first \\d+ of 24 strata");
    }
}
