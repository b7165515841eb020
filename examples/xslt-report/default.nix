# Hands a list of sets to a builder as XML, which a stylesheet turns into a page. It needs xsltproc on the host.
#
#   firn build examples/xslt-report
#   cat result
let
  inherit (import <firn>) runCommand;

  glaciers = [
    {
      name = "Aletsch";
      country = "Switzerland";
    }
    {
      name = "Vatnajökull";
      country = "Iceland";
    }
    {
      name = "Baltoro";
      country = "Pakistan";
    }
  ];

  stylesheet = builtins.toFile "glaciers.xsl" ''
    <xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
      <xsl:output method="xml" encoding="UTF-8" indent="yes" omit-xml-declaration="yes"/>
      <xsl:template match="/expr/list">
        <ul>
          <xsl:for-each select="attrs">
            <xsl:sort select="attr[@name = 'name']/string/@value"/>
            <li>
              <xsl:value-of select="attr[@name = 'name']/string/@value"/>
              <xsl:text>, </xsl:text>
              <xsl:value-of select="attr[@name = 'country']/string/@value"/>
            </li>
          </xsl:for-each>
        </ul>
      </xsl:template>
      <xsl:template match="text()"/>
    </xsl:stylesheet>
  '';
in
runCommand "glaciers.html" {
  inherit stylesheet;
  data = builtins.toXML glaciers;
  passAsFile = [ "data" ];
} ''xsltproc "$stylesheet" "$dataPath" > "$out"''
