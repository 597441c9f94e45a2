<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" name="ground" tilewidth="8" tileheight="8" spacing="2" margin="1" tilecount="6" columns="3" objectalignment="right">
 <tileoffset x="2" y="-3"/>
 <properties>
  <property name="theme" value="moss"/>
 </properties>
 <image source="../art/ground.png" trans="020100" width="30" height="20"/>
 <tile id="1" type="wall">
  <properties>
   <property name="sound" type="file" value="thud.wav"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="4" width="8" height="4"/>
   <object id="2" x="1" y="1">
    <polygon points="0,0 6,0 3,2.5"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="4">
  <animation>
   <frame tileid="4" duration="100"/>
   <frame tileid="5" duration="250"/>
  </animation>
 </tile>
</tileset>
