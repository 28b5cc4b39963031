<PAMDataset>
  <PAMRasterBand band="1">
    <Description>GDOP</Description>
    <Metadata>
      <MDI key="STATISTICS_MAXIMUM">503.4140625</MDI>
      <MDI key="STATISTICS_MEAN">6.0322585493583</MDI>
      <MDI key="STATISTICS_MINIMUM">1.3665161132812</MDI>
      <MDI key="STATISTICS_STDDEV">23.807716223884</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">58</MDI>
    </Metadata>
  </PAMRasterBand>
</PAMDataset>
