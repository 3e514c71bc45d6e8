<?xml version='1.0' encoding='UTF-8'?>
<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15">
  <Metadata>
    <Creator>Locutorio</Creator>
    <Created>2026-12-21T04:23:03+00:00</Created>
    <LastChange>2026-12-21T04:23:03+00:00</LastChange>
    <MetadataItem type="processingStep" name="model" value="handwriting-ctc-f9ab3cce3e"/>
  </Metadata>
  <Page imageFilename="carta.png" imageWidth="1150" imageHeight="950">
    <TextRegion id="r1">
      <Coords points="61,67 964,67 964,872 61,872"/>
      <TextLine id="l1" index="0">
        <Coords points="61,76 232,71 403,67 406,178 235,183 64,188"/>
        <Baseline points="63,152 234,148 405,143"/>
        <TextEquiv conf="1.00">
          <Unicode>Querida Elena</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l2" index="1">
        <Coords points="68,174 344,170 619,159 895,154 898,266 622,271 347,281 71,286"/>
        <Baseline points="70,251 346,246 621,235 897,231"/>
        <TextEquiv conf="0.96">
          <Unicode>Llegamos ayer al pueblo, después de un</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l3" index="2">
        <Coords points="67,276 344,268 620,260 897,252 900,364 624,372 347,379 70,387"/>
        <Baseline points="69,352 346,344 623,336 899,329"/>
        <TextEquiv conf="0.97">
          <Unicode>viaje muy largo. La casa sigue igual que</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l4" index="3">
        <Coords points="74,373 295,364 517,360 739,353 961,345 964,456 742,465 520,472 298,475 77,484"/>
        <Baseline points="76,449 297,440 519,437 741,430 963,421"/>
        <TextEquiv conf="0.99">
          <Unicode>cuando éramos niñas, pero el jardin está</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l5" index="4">
        <Coords points="72,467 343,460 615,455 886,446 889,557 618,566 347,571 75,578"/>
        <Baseline points="74,543 346,536 617,531 889,522"/>
        <TextEquiv conf="0.95">
          <Unicode>lleno de hierba. Mañana iremos al rio</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l6" index="5">
        <Coords points="83,568 350,561 618,554 885,543 888,654 621,665 354,672 86,680"/>
        <Baseline points="85,645 353,637 620,630 887,619"/>
        <TextEquiv conf="0.98">
          <Unicode>con los vecinos. ¿Vendrás en agosto?</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l7" index="6">
        <Coords points="78,663 350,658 623,649 896,644 899,755 626,761 354,770 81,774"/>
        <Baseline points="80,739 353,735 625,725 898,720"/>
        <TextEquiv conf="0.99">
          <Unicode>Un abrazo muy fuerte de tu hermana,</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l8" index="7">
        <Coords points="88,761 292,758 295,869 92,872"/>
        <Baseline points="91,837 294,834"/>
        <TextEquiv conf="1.00">
          <Unicode>Carmen</Unicode>
        </TextEquiv>
      </TextLine>
    </TextRegion>
  </Page>
</PcGts>
