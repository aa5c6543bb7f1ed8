@echo off
rem Runs Outlast from the folder above this script. It needs Java 17 or newer, from JAVA_HOME or PATH.
rem JAVA_OPTS holds options for Java, such as -Xmx4g.
setlocal
set "OUTLAST_HOME=%~dp0.."
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if exist "%JAVA%" goto run
if not defined JAVA_HOME where /q java && goto run
echo outlast: Java was not found. Install Java 17 or newer, or correct JAVA_HOME. 1>&2
exit /b 1

:run
"%JAVA%" -Xlog:disable %JAVA_OPTS% "-Doutlast.plugins=%OUTLAST_HOME%\plugins" -cp "%OUTLAST_HOME%\lib\*" org.outlast.app.Main %*
exit /b %ERRORLEVEL%
