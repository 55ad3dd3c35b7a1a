@echo off
rem Starts pagelab. JAVA_HOME picks the runtime, and PAGELAB_OPTS adds flags for it, such as -Xmx1g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
rem pagelab writes UTF-8.
chcp 65001 >nul
"%JAVA%" -XX:+UseSerialGC %PAGELAB_OPTS% -jar "%~dp0..\lib\pagelab.jar" %*
exit /b %ERRORLEVEL%
