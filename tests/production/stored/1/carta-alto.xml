<?xml version='1.0' encoding='UTF-8'?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v4#">
  <Description>
    <MeasurementUnit>pixel</MeasurementUnit>
    <sourceImageInformation>
      <fileName>carta.png</fileName>
    </sourceImageInformation>
    <Processing ID="model1">
      <processingSoftware>
        <softwareName>Locutorio</softwareName>
        <softwareVersion>handwriting-ctc-f9ab3cce3e</softwareVersion>
      </processingSoftware>
    </Processing>
  </Description>
  <Layout>
    <Page ID="p1" PHYSICAL_IMG_NR="1" WIDTH="1150" HEIGHT="950">
      <PrintSpace HPOS="0" VPOS="0" WIDTH="1150" HEIGHT="950">
        <TextBlock ID="r1" HPOS="61" VPOS="67" WIDTH="903" HEIGHT="805">
          <TextLine ID="l1" BASELINE="63 152 234 148 405 143" HPOS="61" VPOS="67" WIDTH="345" HEIGHT="121">
            <Shape>
              <Polygon POINTS="61 76 232 71 403 67 406 178 235 183 64 188"/>
            </Shape>
            <String CONTENT="Querida Elena" HPOS="61" VPOS="67" WIDTH="345" HEIGHT="121" WC="1.00"/>
          </TextLine>
          <TextLine ID="l2" BASELINE="70 251 346 246 621 235 897 231" HPOS="68" VPOS="154" WIDTH="830" HEIGHT="132">
            <Shape>
              <Polygon POINTS="68 174 344 170 619 159 895 154 898 266 622 271 347 281 71 286"/>
            </Shape>
            <String CONTENT="Llegamos ayer al pueblo, después de un" HPOS="68" VPOS="154" WIDTH="830" HEIGHT="132" WC="0.96"/>
          </TextLine>
          <TextLine ID="l3" BASELINE="69 352 346 344 623 336 899 329" HPOS="67" VPOS="252" WIDTH="833" HEIGHT="135">
            <Shape>
              <Polygon POINTS="67 276 344 268 620 260 897 252 900 364 624 372 347 379 70 387"/>
            </Shape>
            <String CONTENT="viaje muy largo. La casa sigue igual que" HPOS="67" VPOS="252" WIDTH="833" HEIGHT="135" WC="0.97"/>
          </TextLine>
          <TextLine ID="l4" BASELINE="76 449 297 440 519 437 741 430 963 421" HPOS="74" VPOS="345" WIDTH="890" HEIGHT="139">
            <Shape>
              <Polygon POINTS="74 373 295 364 517 360 739 353 961 345 964 456 742 465 520 472 298 475 77 484"/>
            </Shape>
            <String CONTENT="cuando éramos niñas, pero el jardin está" HPOS="74" VPOS="345" WIDTH="890" HEIGHT="139" WC="0.99"/>
          </TextLine>
          <TextLine ID="l5" BASELINE="74 543 346 536 617 531 889 522" HPOS="72" VPOS="446" WIDTH="817" HEIGHT="132">
            <Shape>
              <Polygon POINTS="72 467 343 460 615 455 886 446 889 557 618 566 347 571 75 578"/>
            </Shape>
            <String CONTENT="lleno de hierba. Mañana iremos al rio" HPOS="72" VPOS="446" WIDTH="817" HEIGHT="132" WC="0.95"/>
          </TextLine>
          <TextLine ID="l6" BASELINE="85 645 353 637 620 630 887 619" HPOS="83" VPOS="543" WIDTH="805" HEIGHT="137">
            <Shape>
              <Polygon POINTS="83 568 350 561 618 554 885 543 888 654 621 665 354 672 86 680"/>
            </Shape>
            <String CONTENT="con los vecinos. ¿Vendrás en agosto?" HPOS="83" VPOS="543" WIDTH="805" HEIGHT="137" WC="0.98"/>
          </TextLine>
          <TextLine ID="l7" BASELINE="80 739 353 735 625 725 898 720" HPOS="78" VPOS="644" WIDTH="821" HEIGHT="130">
            <Shape>
              <Polygon POINTS="78 663 350 658 623 649 896 644 899 755 626 761 354 770 81 774"/>
            </Shape>
            <String CONTENT="Un abrazo muy fuerte de tu hermana," HPOS="78" VPOS="644" WIDTH="821" HEIGHT="130" WC="0.99"/>
          </TextLine>
          <TextLine ID="l8" BASELINE="91 837 294 834" HPOS="88" VPOS="758" WIDTH="207" HEIGHT="114">
            <Shape>
              <Polygon POINTS="88 761 292 758 295 869 92 872"/>
            </Shape>
            <String CONTENT="Carmen" HPOS="88" VPOS="758" WIDTH="207" HEIGHT="114" WC="1.00"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
