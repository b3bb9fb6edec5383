<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-fracepi">
    <comment>FracEpi project</comment>
    <comment xml:lang="pt_BR">Projeto do FracEpi</comment>
    <sub-class-of type="text/plain"/>
    <icon name="fracepi"/>
    <glob pattern="*.fracepi"/>
  </mime-type>
</mime-info>
