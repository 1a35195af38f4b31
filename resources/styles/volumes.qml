<!DOCTYPE qgis>
<qgis version="3.22.0" styleCategories="Symbology|Labeling" labelsEnabled="1">
  <renderer-v2 type="RuleRenderer" symbollevels="0">
    <rules key="volumes">
      $band_rules
      <rule key="volumes-0" symbol="0" label="Counted, not estimated" filter="basis = 'counted'"/>
    </rules>
    <symbols>
      $band_symbols
      <symbol name="0" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1" pass="20">
          <Option type="Map">
            <Option name="line_color" type="QString" value="230,159,0,255"/>
            <Option name="line_width" type="QString" value="1.2"/>
            <Option name="capstyle" type="QString" value="round"/>
            <Option name="joinstyle" type="QString" value="round"/>
          </Option>
          <data_defined_properties>
            <Option type="Map">
              <Option name="properties" type="Map">
                <Option name="outlineWidth" type="Map">
                  <Option name="active" type="bool" value="true"/>
                  <Option name="expression" type="QString" value="$any_width"/>
                  <Option name="type" type="int" value="3"/>
                </Option>
              </Option>
              <Option name="type" type="QString" value="collection"/>
            </Option>
          </data_defined_properties>
        </layer>
      </symbol>
    </symbols>
  </renderer-v2>
  <labeling type="simple">
    <settings>
      <text-style fieldName="if(basis = 'counted', NULL, '≈ ' || format_number(round(volume, 1 - floor(log10(max(volume, 10)))), 0))" isExpression="1" allowHtml="0" fontSize="7.5" fontSizeUnit="Point" fontWeight="-1" textColor="20,50,90,255" textOpacity="1">
        <text-buffer bufferDraw="1" bufferSize="0.7" bufferSizeUnits="MM" bufferColor="255,255,255,255" bufferOpacity="1"/>
      </text-style>
      <placement placement="2" dist="2" distUnits="MM" priority="4" placementFlags="10"/>
      <rendering drawLabels="1" scaleVisibility="1" scaleMin="1" scaleMax="250000" obstacle="0" mergeLines="1" minFeatureSize="12"/>
    </settings>
  </labeling>
</qgis>
